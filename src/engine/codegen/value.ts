import { omitFromEach } from '../../support/omit.js';
import type { Key } from '../../support/path.js';
import { callbackOf } from '../callback.js';
import { fail } from '../failure.js';
import { evaluate } from '../interpreter.js';
import type { Entry, Step } from '../plan.js';
import { trimMatch } from '../wildcard.js';
import { finish } from '../write.js';
import { nestingCode } from './nesting.js';
import { IS_OBJECT, quote, readCode, refer } from './source.js';

function mappingCode({ mapping }: Step, { model }: Entry, key: string): string {
  const shared = `current:c,parent:f.parent,key:${key},context:f.run.context`;
  const callback = callbackOf(mapping);
  if (callback) {
    const { call, takes } = callback;
    return `${takes === 'present' ? 'if(v!=null)' : ''}v=${refer(call)}(${takes === 'current' ? 'c' : 'v'},{${shared},root:f.root});`;
  }
  const own = `${model === 'own'}&&v!==undefined`;
  return `v=${refer(mapping)}({value:v,${shared},model:${model === 'source'}||${own}?v:c,parentModel:${own}?c:f.parent,newModel:o,originModel:f.root});`;
}

/**
 * Computes one field into `v`, as `evaluate` does. On a wildcard field, `h` is the container and
 * `at` the match.
 */
export function valueCode(entry: Entry): string {
  const { source, wildcards, steps, fallback } = entry;
  const self = refer(entry);
  const [holder, at] = wildcards ? ['h', 'at'] : ['c', 'f.at'];
  const [keys, collected, more] = source?.parts ?? [entry.from[wildcards] as readonly Key[]];
  const nests = steps.some((step) => step.nesting);
  // Binding a `*`, the places of collected values and groups are rare, and stay written once.
  const binds = collected && (wildcards || (!source?.relative && entry.enclosed));
  if (binds || more || (collected && nests) || steps[0]?.nesting?.group) {
    return `v=${refer(evaluate)}(${self},f,${holder},${at});`;
  }

  let code = 'v=c;';
  let base = source ? 'f.at' : at;
  if (source && !source.relative) [code, base] = ['v=f.root;', `{up:${at},move:false}`];
  else if (wildcards && !source) code = `v=${refer(trimMatch)}(${self},h,at.move,f.depth);`;
  code = entry.computed ? '' : code + readCode(keys);
  if (collected) {
    code += `if${IS_OBJECT}{const s=Array.isArray(v)?v:Object.values(v),k=[];for(let i=0;i<s.length;i++){v=s[i];${readCode(collected)}if(v!==undefined)k.push(v)}v=k}else v=undefined;`;
  }

  const origin = `{up:${base},move:${refer(keys)}}`;
  const match = wildcards ? '""+at.move' : 'undefined';
  let place = origin;
  for (const step of steps) {
    let work = '';
    if (step.mapping) {
      work += `${mappingCode(step, entry, wildcards ? match : `f.key??${quote(entry.key)}`)}p=0;`;
      place = `{up:${place}}`;
    }
    if (step.filter) {
      work += `if(Array.isArray(v)){const k=[],q=[];for(let i=0;i<v.length;i++){const e=v[i];if(${refer(step.filter)}(e,i,v)){k.push(e);${nests ? 'q.push(p?p[i]:i)' : ''}}}v=k;p=q}`;
    }
    if (step.omit) work += `v=${refer(omitFromEach)}(v,${refer(step.omit)},f.depth);`;
    if (step.nesting) work += nestingCode(step.nesting, place, match);
    code += step.fallback ? `if(v!=null){${work}}` : work;
    if (step.fallback && step !== steps.at(-1))
      code += `v??=${refer(step.fallback)}(f.run.context);`;
  }

  const style = entry.style || entry.merge ? `if${IS_OBJECT}v=${refer(finish)}(${self},v,f.run,f.depth);` : '';
  const guard = (body: string): string =>
    `try{let p;${body}}catch(e){v=${refer(fail)}(e,${origin},f.run)}`;
  return (
    guard(entry.styled ? code : code + style) +
    (fallback ? `if(v==null)${guard(`v=${refer(fallback)}(f.run.context);${style}`)}` : '')
  );
}
