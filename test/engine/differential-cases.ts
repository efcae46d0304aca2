import { inspect } from 'node:util';
import fc from 'fast-check';
import { map } from '../../src/index.js';

// Random data, lists and chains share a few keys, so that most fields find something.

const key = fc.oneof(
  { weight: 24, arbitrary: fc.constantFrom('a', 'b', 'c_d') },
  { weight: 2, arbitrary: fc.constantFrom('cD', '0', '1') },
  { weight: 1, arbitrary: fc.constantFrom('__proto__', 'toString', 'length', '"`\u2028') },
);

const sometimes = (arbitrary, oneIn: number) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

class Instance {}
const BROKEN = Symbol('a getter that throws');

function objectOf([entries, prototype]) {
  const object = Object.create(prototype);
  const get = () => {
    throw new Error('getter');
  };
  for (const [name, value] of entries) {
    const content = value === BROKEN ? { get } : { value };
    Object.defineProperty(object, name, { ...content, enumerable: true, configurable: true });
  }
  return Object.freeze(object);
}

const leaf = fc.constantFrom(null, undefined, 0, 1, 'a', 'b', false, new Date(0));
const prototype = fc.constantFrom(...new Array(8).fill(Object.prototype), null, Instance.prototype);

function record(value) {
  const content = fc.oneof(
    { weight: 40, arbitrary: value },
    { weight: 1, arbitrary: fc.constant(BROKEN) },
  );
  const entries = fc.array(fc.tuple(key, content), { minLength: 2, maxLength: 6 });
  return fc.tuple(entries, prototype).map(objectOf);
}

function data(depth: number) {
  if (!depth) return leaf;
  const inner = data(depth - 1);
  const list = fc.array(inner, { maxLength: 3 }).map(Object.freeze);
  return fc.oneof(leaf, record(inner), record(inner), list);
}

const row = record(data(3));
const model = fc.oneof(row, row, row, fc.array(row, { maxLength: 3 }), data(2));

// fast-check's own way to print a counterexample would call the getters.
export const models = fc
  .tuple(model, model, model)
  .map((all) => Object.assign(all, { [fc.toStringMethod]: () => inspect([...all], { depth: 9 }) }));

const segment = fc.oneof(
  { weight: 12, arbitrary: key },
  { weight: 4, arbitrary: fc.constant('*') },
  { weight: 1, arbitrary: fc.constant('[0]') },
);
const dotted = (part) =>
  fc
    .oneof(fc.tuple(part), fc.tuple(part), fc.array(part, { minLength: 2, maxLength: 3 }))
    .map((parts) => parts.join('.'));
const path = dotted(segment);
const name = dotted(key);
const source = fc.oneof(
  path,
  path,
  path.map((text) => `.${text}`),
  fc.constant('.'),
);
const omitted = fc.oneof(
  path,
  path,
  path,
  name.map((text) => `**.${text}`),
);
const omit = fc.array(omitted, { minLength: 1, maxLength: 2 });
const format = fc.constantFrom('camelCase', 'CONSTANT_CASE');

/** A target with as many `*` as `from`. */
const targetFor = (from: string, [head, tail]: (string | undefined)[]) =>
  [head, ...(from.match(/\*/g) ?? []), tail].filter(Boolean).join('.') || 'b';
const target = fc.tuple(sometimes(name, 2), sometimes(key, 2));

/** Every callback reports its arguments here. */
export const listener = { hear: (_call: unknown[]) => {} };

const callback = (...bodies) =>
  fc.tuple(fc.nat(999), fc.constantFrom(...bodies)).map(([id, body]) => {
    const call = (...given) => {
      listener.hear([id, ...given]);
      return body(...given);
    };
    return Object.assign(call, { [fc.toStringMethod]: () => `${body}` });
  });

const refuse = () => {
  throw new Error('callback');
};
const results = [refuse, () => undefined, () => null, () => ({ c_d: [{ a: 1, c_d: 2 }] })];
const mapping = callback(
  ...results,
  ({ value }) => value,
  ({ value }) => [value, value],
  ({ model }) => model,
  ({ current }) => current,
);
const call = callback(
  ...results,
  (value) => value,
  (value) => [value, value],
);
const filter = callback(
  refuse,
  Boolean,
  (_, index) => index,
  () => true,
);
/** Its keys change from one object to the next, which generated code must notice. */
const extend = callback(
  ...results,
  (current) => current,
  (current) => current.a,
  (current) => ({ b: current.a, cD: current.b }),
);
const mappers = fc
  .constantFrom(
    () => map().all(),
    () => map().pick({ c_d: 'a' }).required(),
  )
  .map((chain) => chain().build({ jit: false }));
const fallback = fc.oneof(
  fc.constantFrom(0, null, [], [{ a: 1 }], { c_d: 1 }),
  callback(...results),
);

const withoutAbsent = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

function list(depth: number) {
  const inner = depth ? list(depth - 1) : fc.constant(undefined);
  const stage = {
    default: sometimes(fallback, 6),
    mapping: sometimes(mapping, 4),
    filter: sometimes(filter, 5),
    fields: sometimes(inner, 2),
    omit: sometimes(omit, 7),
    format: sometimes(format, 12),
    start: sometimes(source, 12),
    newRoot: sometimes(fc.constant(true), 10),
    required: sometimes(fc.constant(true), 12),
    mapper: sometimes(fc.oneof(call, mappers), 12),
    dropNulls: sometimes(fc.constant(true), 12),
    deepFormat: sometimes(fc.boolean(), 12),
  };
  const field = fc
    .record({
      ...stage,
      key: path,
      newKey: sometimes(target, 3),
      from: sometimes(fc.tuple(fc.constantFrom('path', 'scope'), source), 3),
      merge: sometimes(fc.constant(true), 8),
      keepKeys: sometimes(fc.constantFrom(true, 'deep'), 8),
      pipe: sometimes(fc.array(fc.record(stage).map(withoutAbsent), { maxLength: 2 }), 6),
    })
    .map(({ from, newKey, ...rest }) =>
      withoutAbsent({
        ...rest,
        newKey: newKey && targetFor(rest.key, newKey),
        ...(from && { [from[0]]: from[1] }),
      }),
    );
  const kinds = [
    { weight: 4, arbitrary: path },
    { weight: 10, arbitrary: field },
    { weight: 1, arbitrary: fc.record({ key: fc.constant('.'), extend }) },
  ];
  if (depth) {
    const cases = fc.record({ a: inner, 1: inner });
    kinds.push({ weight: 1, arbitrary: fc.record({ key, cases, otherwise: sometimes(inner, 2) }) });
  }
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 4 });
}

/** A list, and the key under which it contains itself, if any. */
export const lists = fc.tuple(list(2), sometimes(key, 8));

export const options = fc.record({
  scope: sometimes(path, 8),
  format: sometimes(format, 3),
  deepFormat: sometimes(fc.constant(false), 4),
  dropNulls: sometimes(fc.constant(true), 6),
  instances: sometimes(fc.constant('data'), 3),
  mappingModel: sometimes(fc.constant('current'), 8),
  context: sometimes(fc.constant({ given: true }), 2),
  onError: fc.constantFrom('ignore', 'throw', 'report', 'report'),
});

const pairs = (paths, requiredKeys?) => fc.record(paths, { requiredKeys, noNullPrototype: true });

const step = (method: string, ...parameters) => fc.tuple(fc.constant(method), ...parameters);

/** A chain as `[method, ...arguments]` steps. A nested one is `{ steps, reusable }`. */
function chain(depth: number) {
  const nested = depth ? fc.record({ steps: chain(depth - 1), reusable: fc.boolean() }) : undefined;
  const opening = fc.oneof(
    { weight: 6, arbitrary: step('field', path) },
    step('all'),
    step('pick', path, pairs({ a: path, b: pairs({ c_d: path }) }, [])),
    step('path', name, source),
    step('compute', name, call),
    ...(nested ? [step('group', name, nested), step('group', name, mappers)] : []),
  );
  const work = fc.oneof(
    step('rename', name),
    step('scope', source),
    step('filter', filter),
    step('map', call),
    step('mapPresent', call),
    step('default', fallback),
    step('omit', omitted),
    step('required'),
    step('fields', mappers),
    step('merge'),
    step('keepKeys'),
    step('format', format, fc.constantFrom(undefined, { deep: false })),
    step('dropNulls'),
    ...(nested ? [{ weight: 5, arbitrary: step('fields', nested) }] : []),
  );
  const field = fc.tuple(opening, fc.array(work, { maxLength: 3 })).map(([a, b]) => [a, ...b]);
  const choice = nested && step('match', key, fc.record({ a: nested }), nested).map((one) => [one]);
  const extension = step('extend', extend).map((one) => [one]);
  const part = fc.oneof({ weight: 10, arbitrary: field }, extension, ...(choice ? [choice] : []));
  return fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.flat());
}

export const chains = chain(2);

export function chainOf(steps, start = map()) {
  const argumentOf = (given) => {
    if (given?.a?.steps) return { a: argumentOf(given.a) };
    if (!given?.steps) return given;
    return given.reusable ? chainOf(given.steps) : (inner) => chainOf(given.steps, inner);
  };
  let result = start;
  for (const [method, ...given] of steps) {
    const parameters = given.map(argumentOf);
    try {
      result = result[method](...parameters);
    } catch (error) {
      // These are refused after `.pick()`, and so are a late `.scope()` and a `.rename()` that
      // drops a `*`: go on without the step.
      if (!['scope', 'rename', 'merge'].includes(method)) throw error;
    }
  }
  return result;
}
