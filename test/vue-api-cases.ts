// Random models and lists over a few shared names, with the properties that `@vue-api/core` knows.
import fc from 'fast-check';

const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 12 }, rare);
const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, arbitrary);
const withoutUndefined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const odd = fc.constantFrom(undefined, null, 0, 'text', {}, [], [1, null], [[{ a: 1 }]]);
const scalar = mostly(fc.constantFrom(1, 2, 'x', true, 0, '', false), odd);

/** `a` and `b` mostly hold scalars, `u` an object, and `r` a list of objects. */
const record = (depth: number) =>
  fc
    .record({
      a: scalar,
      b: scalar,
      ...(depth > 0 && {
        u: mostly(record(depth - 1), odd),
        r: mostly(fc.array(record(depth - 1), { maxLength: 2 }), odd),
      }),
    })
    .map(withoutUndefined);

export const models = mostly(fc.oneof(record(2), fc.array(record(2), { maxLength: 2 })), odd);

export const mappings = {
  model: ({ model }) => model,
  member: ({ model }) => model.a,
  root: ({ originModel }) => ({ a: originModel.b }),
  context: ({ context }) => context.name,
  key: ({ key }) => key,
  parent: ({ parentModel }) => parentModel?.a,
  soFar: ({ newModel }) => newModel.a,
  list: () => [{ a: 1 }, { a: 0 }],
  null: () => null,
  zero: () => 0,
};

const path = fc.constantFrom('a', 'b', 'u', 'r', 'u.a', 'u.u', 'u.r', 'r.0', 'r[0].a', 'none');
const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', 'u', 'r'), weight: 4 },
  path,
  fc.constantFrom('*', '*', 'u.*', 'r.*.a', 'u.*.a'),
);

const entry = (depth: number) =>
  fc
    .record({
      key,
      newKey: sometimes(fc.constantFrom('a', 'x', 'x.y', 'u.x')),
      from: sometimes(fc.oneof(fc.record({ path }), fc.record({ scope: path }))),
      default: sometimes(fc.constantFrom(5, 0, { a: 5 }, (context) => context.name)),
      mapping: sometimes(fc.constantFrom(...Object.values(mappings))),
      filter: sometimes(fc.constant((item) => item?.a)),
      merge: sometimes(fc.constant(true)),
      omit: sometimes(fc.subarray(['a', 'u', 'u.a'], { minLength: 1 })),
      ...(depth > 0 && { fields: fc.option(list(depth - 1), { nil: undefined, freq: 2 }) }),
    })
    .map(({ from, ...rest }) => {
      // A `newKey` needs as many `*` as its key.
      if (rest.newKey && rest.key.includes('*')) rest.newKey += '.*';
      return withoutUndefined({ ...rest, ...from });
    });

const list = (depth: number) =>
  fc.array(fc.oneof(key, entry(depth)), { minLength: 1, maxLength: 3 });

export const lists = list(2);

export const options = fc.record({
  context: fc.constant({ name: 'context' }),
  format: sometimes(fc.constant('camelCase')),
});
