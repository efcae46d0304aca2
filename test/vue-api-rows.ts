// When each row of docs/from-vue-api.md applies to the visit of an entry.
import { mappings } from './vue-api-cases.js';
import { isObject, itemsOf, THREW, visitsOf } from './vue-api-visits.js';

const isEmpty = (value) => isObject(value) && Object.keys(value).length === 0;
const isWild = (entry) => entry.key.includes('*');
const isPlain = (entry) => !entry.mapping && !entry.fields;
const isMoved = (entry) => 'path' in entry || 'scope' in entry;
const hasDefault = (entry) => 'default' in entry;
const targetOf = (entry) => entry.newKey ?? entry.key;
const isDotted = (entry) => targetOf(entry).includes('.');
const writesAnywhere = (entry) => entry.merge || entry.key === '*';
const firstKeyOf = (entry) => targetOf(entry).split(/[.[]/)[0];

const sharesTarget = ({ entry, others }) =>
  others.some((other) => writesAnywhere(other) || firstKeyOf(other) === firstKeyOf(entry));

/** Whether `other` may copy a value that holds what the wildcard `entry` omits. */
const copiesOmitted = (entry, other) =>
  isWild(other) || (entry.key !== '*' && (other.path ?? other.scope ?? other.key).startsWith('u'));

const CALLBACKS = {
  '`parentModel` in a nested list': ({ entry, outer }) =>
    outer && entry.mapping === mappings.parent,
  '`key` directly below a wildcard': ({ entry, outer }) =>
    outer && isWild(outer.entry) && entry.mapping === mappings.key,
  'A `mapping` that throws': ({ entry, mapped }) =>
    mapped === THREW && (entry.path || entry.fields || hasDefault(entry)),
  'A `filter` without `fields`': ({ entry, mapped }) =>
    entry.filter && !entry.fields && Array.isArray(mapped),
  'A `mapping` on a `path` that returns `undefined`': ({ entry, mapped }) =>
    entry.path && entry.mapping && mapped === undefined,
  '`fields` after a `mapping`': ({ entry, mapped, outer }) =>
    entry.fields && entry.mapping && (outer || !mapped || isMoved(entry)),
};

const EMPTY_VALUES = {
  // An `undefined` shows only where it made an object on its way, or replaced a value.
  'A missing key': ({ entry, others, value, outer }) =>
    value === undefined &&
    (entry.path || isPlain(entry)) &&
    (isDotted(entry) || sharesTarget({ entry, others }) || outer?.entry.merge),
  'A `null` value': ({ entry, value }) =>
    value === null && (isPlain(entry) ? !entry.path : entry.scope && entry.fields),
  'A `path` through `null`': ({ entry, holder }) => isMoved(entry) && holder === null,
  'A `null` model': ({ current }) => current == null,
  'A model of `{}`': ({ current }) => isEmpty(current),
  "A default of `0`, `false` or `''`": ({ entry, mapped }) => entry.default === 0 && mapped == null,
  '`default` and `mapping` on a missing key': ({ entry, value }) =>
    hasDefault(entry) && entry.mapping && value == null,
  '`default` beside `fields`, or after a `mapping`': ({ entry, mapped }) =>
    hasDefault(entry) && !isPlain(entry) && mapped == null,
  '`default` beside a `path`': ({ entry }) => hasDefault(entry) && entry.path,
  '`fields` on a missing key': ({ entry, mapped }) => entry.fields && mapped === undefined,
  '`fields` over primitives and inner arrays': ({ entry, current, mapped }) =>
    !isObject(current) ||
    (entry.fields && itemsOf(mapped).some((item) => item != null && !isObject(item))),
};

const PATHS = {
  'An index in a key': ({ entry }) => /[.[]\d/.test(targetOf(entry)),
  'A key of a primitive, such as `name.length`': ({ holder }) => typeof holder === 'string',
  '`scope` on a plain field': ({ entry }) => entry.scope && isPlain(entry),
  '`merge` without `fields` or `mapping`': ({ entry }) => entry.merge && isPlain(entry),
  '`merge` beside a `path` or `default`': ({ entry }) =>
    entry.merge && (entry.path || hasDefault(entry)),
  '`merge` of an array or a string': ({ entry, mapped }) =>
    entry.merge &&
    (Array.isArray(mapped) || typeof mapped === 'string' || entry.mapping === mappings.soFar),
  '`omit` on a named key': ({ entry }) => entry.omit && !entry.key.endsWith('*') && !entry.fields,
  'The order of a nested list': ({ entry, others, outer }) =>
    outer &&
    [entry, ...others].some((one) => one.isText || isWild(one)) &&
    (sharesTarget({ entry, others }) || entry.mapping === mappings.soFar),
  '`camelCase` of a dotted key': ({ entry }, { format }) => format && isDotted(entry),
  // This also stands for the row on a write below a primitive.
  'A write below a copied value': ({ entry, others }) =>
    isDotted(entry) &&
    others.some(
      (other) => writesAnywhere(other) || targetOf(entry).startsWith(`${targetOf(other)}.`),
    ),
};

const WILDCARDS = {
  '`*` beside a rename': ({ entry, others }) =>
    entry.key === '*' && others.some((other) => other.newKey || other.merge),
  '`*` after a narrowed key': ({ entry, others }) =>
    entry.key === '*' && others.some((other) => !isWild(other) && !other.isText),
  '`*` in `fields` over an array': ({ entry, outer }) =>
    isWild(entry) && Array.isArray(outer?.mapped),
  "`{ key: '*' }` in `fields`": ({ entry, others, outer }) =>
    outer && entry.key === '*' && !entry.isText && others.length > 0,
  '`*` two lists down, or below a `mapping` or `scope`': ({ entry, outer }) =>
    isWild(entry) && outer && (outer.outer || outer.entry.mapping || outer.entry.scope),
  '`rows.*.id` over an array': ({ entry, match }) => isWild(entry) && /\.\d/.test(match),
  '`a.*` when `a` is missing': ({ match }) => match.includes('*'),
  '`mapping`, `newKey`, `default` or `path` on a wildcard': ({ entry }) =>
    isWild(entry) && (entry.mapping || entry.newKey || hasDefault(entry) || isMoved(entry)),
  '`omit` on `a.*`': ({ entry, match }) =>
    entry.key.endsWith('.*') && entry.omit?.some((path) => !path.includes('.') || match === 'u.u'),
  'A dotted `omit`': ({ entry }) => entry.key === '*' && entry.omit?.includes('u.a'),
  "`omit` beside `fields: ['*']`": ({ entry }) => entry.omit && entry.fields,
  'Another copy of what `*` omits': ({ entry, others }) =>
    entry.key.endsWith('*') && entry.omit && others.some((other) => copiesOmitted(entry, other)),
};

const ROWS = { ...CALLBACKS, ...EMPTY_VALUES, ...PATHS, ...WILDCARDS };

export const rowNames = Object.keys(ROWS);

/** The rows by which the two packages may differ on this input. */
export function rowsFor(model, fields, options): string[] {
  const visits = itemsOf(model).flatMap((item) => [...visitsOf(fields, item)]);
  return rowNames.filter((name) => visits.some((visit) => ROWS[name](visit, options)));
}
