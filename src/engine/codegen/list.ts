import type { Key } from '../../support/path.js';
import { callbackOf } from '../callback.js';
import { evaluate, fill, match } from '../interpreter.js';
import type { Entry, List } from '../plan.js';
import { put } from '../write.js';
import { quote, refer, unit } from './source.js';
import { valueCode } from './value.js';

/** Engines do not optimize much longer functions, so further lists get functions of their own. */
export const MAX_ENTRIES = 500;
const MAX_INLINE_DEPTH = 8;

/** The keys of a result, each with the index of its entry or the nested keys that it holds. */
type Layout = Map<Key, Layout | number>;

/** The layout, if each entry has a place of its own and no callback sees the unfinished result. */
function layoutOf(entries: readonly Entry[]): Layout | undefined {
  const layout: Layout = new Map();
  const fits = entries.every(({ wildcards, merge, steps, to: [keys] }, index) => {
    if (wildcards || merge || steps.some(({ mapping }) => mapping && !callbackOf(mapping)))
      return false;
    let level: Layout | number | undefined = layout;
    return keys.every((key, depth) => {
      const last = depth === keys.length - 1;
      // An index may call for an array, and `__proto__` in a literal would set the prototype.
      if (
        typeof level !== 'object' ||
        (last && level.has(key)) ||
        /^(\d+|__proto__)$/.test(`${key}`)
      )
        return false;
      level = level.set(key, level.get(key) ?? (last ? index : new Map())).get(key);
      return depth < MAX_INLINE_DEPTH;
    });
  });
  return fits ? layout : undefined;
}

const literalCode = (layout: Layout | number): string =>
  typeof layout === 'number'
    ? `v${layout}`
    : `{${[...layout].map(([key, inner]) => `${quote(key)}:${literalCode(inner)}`)}}`;

function putCode(entry: Entry, value: string): string {
  const [[key, nested]] = entry.to;
  return entry.merge || nested !== undefined || key === '__proto__'
    ? `${refer(put)}(${refer(entry)},f,${value},o,0,c,f.at);`
    : `if(${value}!==undefined)o[${quote(key as Key)}]=${value};`;
}

/** The interpreter finds a wildcard's matches, and generated code computes each of them. */
function entryCode(entry: Entry): string {
  if (!entry.wildcards) return `{let v;${valueCode(entry)}${putCode(entry, 'v')}}`;
  return `${refer(match)}(${refer(entry)},f,(_,f,h,at)=>{let v,c=f.current,o=f.result;${valueCode(entry)}return v},0,c,f.at,o);`;
}

/** Applies a list to `c`, and leaves the result in `o`, as `fill` does. */
export function listCode(list: List, nesting?: string): string {
  const { entries } = list;
  const { lists } = unit;
  unit.entries += entries.length;
  // `fill` picks the branch of a choice, and runs that branch's own code once it is hot.
  const apart = list.choice || lists.includes(list) || lists.length > MAX_INLINE_DEPTH;
  if (nesting && (apart || unit.entries > MAX_ENTRIES)) {
    return `o=${refer(fill)}(${nesting},f,${refer(evaluate)})`;
  }
  lists.push(list);
  const each = (write: (entry: Entry, value: string) => string): string =>
    entries.map((entry, index) => write(entry, `v${index}`)).join('');
  const layout = layoutOf(entries);
  // One literal is the fastest way to an object, but a missing value must write no key.
  const code = layout
    ? `${each((entry, value) => `let ${value};{let v;${valueCode(entry)}${value}=v}\n`)}
if(${each((_, value) => `${value}!==undefined&&`)}true)o=${literalCode(layout)};else{o=f.result={};${each(putCode)}}`
    : `o=f.result={};${each(entryCode)}`;
  lists.pop();
  return code;
}
