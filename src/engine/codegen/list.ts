import type { Key } from '../../support/path.js';
import { callbackOf } from '../callback.js';
import { match } from '../interpreter.js';
import type { Entry, List } from '../plan.js';
import { put } from '../write.js';
import { objectCode, quote, refer } from './source.js';
import { valueCode } from './value.js';

/** The keys of a result, each with the name of its variable or the nested keys that it holds. */
type Layout = Map<Key, Layout | string>;

/** Adds an entry, unless it has no place of its own or its callback may see the unfinished result. */
const place = (layout: Layout, entry: Entry, variable: string): unknown => {
  const [keys] = entry.writes;
  let level: Layout | string | undefined = layout;
  return (
    !entry.wildcards &&
    !entry.merge &&
    entry.steps.every(({ mapping }) => !mapping || callbackOf(mapping)) &&
    keys.every((key, index) => {
      // An index may call for an array, and assigning `__proto__` would set the prototype.
      if (typeof level !== 'object' || /^(\d+|__proto__)$/.test(`${key}`)) return false;
      if (!level.has(key)) level.set(key, index + 1 < keys.length ? new Map() : variable);
      level = level.get(key);
      return true;
    }) &&
    (level as unknown) === variable
  );
};

const layoutCode = (layout: Layout | string): string =>
  typeof layout === 'string'
    ? layout
    : objectCode([...layout].map(([key, inner]) => [key, layoutCode(inner)]));

const putCode = (entry: Entry, value: string): string =>
  entry.slot
    ? `if(${value}!==void 0)o[${quote(entry.slot)}]=${value};`
    : `${refer(put)}(${refer(entry)},f,${value},o,0,c,f.at);`;

/** Applies a list to `c`, and leaves the result in `o`, as `fill` does. */
export const listCode = ({ members }: List, atRoot?: boolean): string => {
  const each = (write: (entry: Entry, variable: string) => string): string =>
    members.map((entry, index) => write(entry, `v${index}`)).join('');
  const layout: Layout = new Map();
  // Making the object in one go is fastest, but a missing value must write no key.
  if (members.every((entry, index) => place(layout, entry, `v${index}`))) {
    return `${each((entry, variable) => `let ${variable};{let v;${valueCode(entry, atRoot)}${variable}=v}`)}if(${each((_, variable) => `${variable}!==void 0&&`)}1)o=${layoutCode(layout)};else{o=f.result={};${each(putCode)}}`;
  }
  // The interpreter finds a wildcard's matches, and generated code computes each of them.
  return `o=f.result={};${each((entry) =>
    entry.wildcards
      ? `${refer(match)}(${refer(entry)},f,(_,f,h,at)=>{let v,c=f.current,o=f.result;${valueCode(entry)}return v},0,c,f.at,o);o=f.result;`
      : `{let v;${valueCode(entry, atRoot)}${putCode(entry, 'v')}}`,
  )}`;
};
