import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { map } from '../../src/index.js';
import { freeze } from '../engine/check.js';

// A recipe describes a chain and, at once, a source of which that chain reads every value.

const FORMATS = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'];
/** Spellings that a format changes, in ways that no other format takes back. */
const STEMS = ['pos_x_y', 'posXY', 'HTMLUrl', '_own-id', 'a.b', 'größe_m', 'plain'];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const common = {
  stem: fc.constantFrom(...STEMS),
  /** How many keys the path has that is read, and the one that is written if it is renamed. */
  depth: fc.integer({ min: 1, max: 2 }),
  renamed: fc.integer({ min: 0, max: 2 }),
};
const { list: recipes } = fc.letrec((tie) => ({
  list: fc.record({
    fields: fc.array(tie('field'), { minLength: 1, maxLength: 4 }),
    format: maybe(fc.constantFrom(...FORMATS)),
    scoped: fc.boolean(),
    reusable: fc.boolean(),
  }),
  field: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'field' },
    fc.record({
      ...common,
      kind: fc.constantFrom('field', 'path', 'scope'),
      value: fc.constantFrom(0, 7, '', 'text', false, null, [1, null], new Date(0)),
      steps: fc.array(fc.constantFrom('map', 'mapPresent', 'filter'), { maxLength: 3 }),
      computed: fc.boolean(),
    }),
    fc.record({
      ...common,
      kind: fc.constantFrom('object', 'array', 'merge', 'group'),
      list: tie('list'),
    }),
  ),
}));

const toPath = (keys) => keys.map((key) => key.replaceAll('.', '\\.')).join('.');
const nest = (keys, value) => keys.reduceRight((inner, key) => ({ [key]: inner }), value);

function addValueSteps(chain, steps) {
  return steps.reduce(
    (open, step, index) =>
      step === 'filter'
        ? open.filter(() => true)
        : open[step](
            (value) => [index, value],
            ([mark, value]) => (mark === index ? value : 'undone out of order'),
          ),
    chain,
  );
}

/** Gives a source and the steps that read all of it. `counter` keeps every key distinct. */
function realize({ fields, format, scoped }, counter) {
  const source = {};
  const parts = fields.map((field) => {
    const keysOf = (length) => Array.from({ length }, () => `${field.stem}_k${counter.next++}`);
    const keys = keysOf(field.depth);
    const [path, name, target] = [keys, keysOf(1), keysOf(field.renamed)].map(toPath);
    const rename = (open) => (target ? open.rename(target) : open);
    if (!field.list) {
      Object.assign(source, nest(keys, field.value));
      const open = {
        field: (b) => b.field(path),
        path: (b) => b.path(name, `.${path}`),
        scope: (b) => b.field(name).scope(`.${path}`),
      }[field.kind];
      const extra = `computed_${counter.next++}`;
      return (b) =>
        addValueSteps(rename(open(field.computed ? b.compute(extra, () => 1) : b)), field.steps);
    }
    const inner = realize(field.list, counter);
    const chain = field.list.reusable ? inner.steps(map()) : inner.steps;
    if (field.kind === 'group') {
      Object.assign(source, inner.source);
      return (b) => rename(b.group(name, chain));
    }
    const value = field.kind === 'array' ? [inner.source, null, inner.source] : inner.source;
    Object.assign(source, nest(keys, value));
    return (b) => {
      const open = rename(b.field(path)).fields(chain);
      return field.kind === 'merge' ? open.merge() : open;
    };
  });
  const scope = scoped && `scope_${counter.next++}`;
  return {
    source: scope ? { [scope]: source } : source,
    steps(b) {
      const chain = parts.reduce((sofar, add) => add(sofar), scope ? b.scope(`.${scope}`) : b);
      return format ? chain.format(format) : chain;
    },
  };
}

test('there and back restores each value that was read, and no other', () => {
  fc.assert(
    fc.property(recipes, (recipe) => {
      const { source, steps } = realize(recipe, { next: 0 });
      const chain = steps(map());
      const result = chain.build()(freeze({ ...source, unread: 1 }));
      assert.deepStrictEqual(chain.reverse().build()(freeze(result)), source);
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
