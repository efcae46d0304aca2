import { clone } from '../../support/copy.js';
import { isObject } from '../../support/objects.js';
import { omitFromEach } from '../../support/omit.js';
import type { Key } from '../../support/path.js';
import { callbackOf } from '../callback.js';
import { fail } from '../failure.js';
import { evaluate } from '../interpreter.js';
import type { Entry, Step } from '../plan.js';
import { trimMatch } from '../wildcard.js';
import { restyle } from '../write.js';
import { nestingCode } from './nesting.js';
import { IS_OBJECT, NEEDS_FORMAT, quote, readCode, refer } from './source.js';

/** Only a function gets the context, which V8 need not make as long as nothing sees it. */
const fallbackCode = ({ preset }: Step): string => {
  if (typeof preset === 'function') return `${refer(preset)}(f.run.context)`;
  if (!isObject(preset)) return refer(preset);
  return Array.isArray(preset) && !preset.length ? '[]' : `${refer(clone)}(${refer(preset)})`;
};

const mappingCode = ({ mapping }: Step, entry: Entry, key: string): string => {
  const shared = `current:c,parent:f.parent,key:${key}??f.key??${quote(entry.key)},context:f.run.context`;
  const { call, takes } = callbackOf(mapping) ?? {};
  const own = `${entry.ownModel}&&v!==void 0`;
  return call
    ? `${takes === 'present' ? 'if(v!=null)' : ''}v=${refer(call)}(${takes === 'current' ? 'c' : 'v'},{${shared},root:f.root});`
    : `v=${refer(mapping)}({value:v,${shared},model:${!!entry.locator}||${own}?v:c,parentModel:${own}?c:f.parent,newModel:o,originModel:f.root});`;
};

/**
 * Computes one field into `v`, as `evaluate` does. On a wildcard field, `h` is the container and
 * `at` the match. `atRoot` says that `c` is the root, so that no element encloses the field.
 */
export const valueCode = (entry: Entry, atRoot?: boolean): string => {
  const { locator, wildcards, steps, fallback } = entry;
  const self = refer(entry);
  const at = wildcards ? 'at' : 'f.at';
  const [keys, collected, more] = locator?.parts ?? [entry.reads[wildcards] as readonly Key[]];
  const fromRoot = locator && !locator.relative;
  const nests = steps.some((step) => step.nesting);
  // Binding a `*`, the places of collected values and groups are rare, and stay written once.
  if (entry.grouped || (collected && (wildcards || (fromRoot && !atRoot) || more || nests))) {
    return `v=${refer(evaluate)}(${self},f,${wildcards ? 'h' : 'c'},${at});`;
  }

  const holder = fromRoot
    ? 'f.root'
    : wildcards && !locator
      ? `${refer(trimMatch)}(${self},h,at.move,f.depth)`
      : 'c';
  let code = entry.computed ? '' : `v=${holder};${readCode(keys)}`;
  if (collected) {
    code += `if${IS_OBJECT}{const s=Array.isArray(v)?v:Object.values(v),k=Array(s.length);let n=0;for(let i=0;i<s.length;i++){v=s[i];${readCode(collected)}if(v!==void 0)k[n++]=v}v=n<k.length?k.slice(0,n):k}else v=void 0;`;
  }

  const origin = `{up:${fromRoot ? `{up:${at},move:!1}` : locator ? 'f.at' : at},move:${refer(keys)}}`;
  const match = wildcards ? '""+at.move' : entry.key ? 'void 0' : 'f.key';
  let place = origin;
  for (const step of steps) {
    let work = '';
    if (step.mapping) {
      work += `${mappingCode(step, entry, match)}p=0;`;
      place = `{up:${place}}`;
    }
    if (step.filter) {
      work += `if(Array.isArray(v)){const k=[],q=[];for(let i=0;i<v.length;i++){const e=v[i];if(${refer(step.filter)}(e,i,v)){k.push(e);${nests ? 'q.push(p?p[i]:i)' : ''}}}v=k;p=q}`;
    }
    if (step.omit) work += `v=${refer(omitFromEach)}(v,${refer(step.omit)},f.depth);`;
    if (step.nesting) work += nestingCode(step.nesting, place, match);
    code += step.fallback ? `if(v!=null){${work}}` : work;
    if (step.fallback && step !== steps.at(-1)) {
      code += `v??=${fallbackCode(step)};`;
    }
  }

  // A collected array is new, so it needs no copy unless it holds something to format.
  const needsCopy = collected && !steps.length ? `(v?.some(${refer(isObject)}))` : NEEDS_FORMAT;
  const style = entry.style ? `if${needsCopy}v=${refer(restyle)}(${self},v,f.run,f.depth);` : '';
  const guard = (body: string): string =>
    `try{let p;${body}}catch(e){v=${refer(fail)}(e,${origin},f.run)}`;
  return (
    guard(entry.styled ? code : code + style) +
    (fallback ? `if(v==null)${guard(`v=${fallbackCode(steps.at(-1) as Step)};${style}`)}` : '')
  );
};
