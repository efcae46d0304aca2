import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { deepFreeze, runs } from './fuzz-cases.js';

// No step names the key `pw`, so a secret in the output is one that a copy took along.

const SECRET = 'SECRET';
const PUBLIC = 'PUBLIC';
const key = fc.constantFrom('a', 'b_c');

/** For each level, its key and whether a list stands there. The secret lies in the last object. */
const ways = fc.array(fc.tuple(key, fc.boolean()), { maxLength: 3 });

function plant([level, ...below]) {
  if (!level) return { k: 'x', a: PUBLIC, b_c: PUBLIC, pw: SECRET };
  const [name, isList] = level;
  const inner = isList ? [plant(below), null, plant(below)] : plant(below);
  return { k: 'x', a: PUBLIC, b_c: { a: PUBLIC }, [name]: inner };
}

/** The ways to write the path of the secret. */
const spellings = [
  (way) => way.map(([name, isList]) => (isList ? `${name}.*` : name)),
  (way) => way.map(([name]) => name),
  (way) => way.map(([, isList]) => (isList ? '*.*' : '*')),
  () => ['**'],
];

const segment = fc.oneof(key, key, key, fc.constantFrom('*', '*', '0'));
const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((keys) => keys.join('.'));
const source = fc.oneof(
  path,
  path.map((text) => `.${text}`),
  fc.constant('.'),
);
const name = fc.constantFrom('a', 'b_c', 'to', 'to.a');
const step = (method: string, ...given) => fc.tuple(fc.constant(method), ...given);
const steps = (...each) => fc.tuple(...each);
const copiers = fc.constantFrom(
  (value) => value,
  (value) => [value],
  (value) => JSON.stringify(value),
);

/** A chain as `[method, ...arguments]` steps. A nested one is `{ steps, as }`. */
function chain(depth: number) {
  const nested = fc.record({
    steps: depth ? chain(depth - 1) : fc.constant([['all']]),
    as: fc.constantFrom('callback', 'callback', 'chain', 'mapper'),
  });
  const opening = fc.oneof(
    step('field', path),
    step('pick', path, fc.record({ to: path })),
    step('all'),
    step('path', name, source),
    step('group', name, nested),
  );
  const work = fc.oneof(
    step(
      'rename',
      fc.oneof(
        name,
        name.map((text) => `${text}.*`),
      ),
    ),
    step('scope', source),
    step('filter', fc.constant(Boolean)),
    step('map', copiers),
    step('mapPresent', copiers),
    step('default', fc.constant({})),
    step('omit', path),
    step('merge'),
    step('keepKeys'),
    step('dropNulls'),
    step('format', fc.constant('camelCase'), fc.record({ deep: fc.boolean() })),
    { weight: 4, arbitrary: step('fields', nested) },
  );
  const field = fc.tuple(opening, fc.array(work, { maxLength: 3 })).map(([a, b]) => [a, ...b]);
  const part = fc.oneof(
    { weight: 8, arbitrary: field },
    steps(step('match', fc.constant('k'), fc.constant({}), nested)),
    steps(step('scope', source), step('all')),
  );
  return fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.flat());
}

function argumentOf(given) {
  if (!given.steps) return given;
  if (given.as === 'callback') return (inner) => withSteps(inner, given.steps);
  const reusable = withSteps(map(), given.steps);
  return given.as === 'chain' ? reusable : reusable.build();
}

function withSteps(start, list) {
  return list.reduce((built, [method, ...given]) => {
    try {
      return built[method](...given.map(argumentOf));
    } catch (error) {
      // Only these can be misplaced: go on without the step.
      if (['scope', 'rename', 'merge'].includes(method)) return built;
      throw error;
    }
  }, start);
}

test('no copying step brings back what an omit on * names', () => {
  let copies = 0;
  const settings = runs(300);
  const property = fc.property(
    ways,
    fc.constantFrom(...spellings),
    chain(1),
    fc.boolean(),
    (way, spell, list, omitsFirst) => {
      const omit = (b) => b.all().omit([...spell(way), 'pw'].join('.'));
      // After a first field, a `.scope()` cannot move the whole chain away from the secret.
      const start = map().pick('k');
      const built = omitsFirst ? withSteps(omit(start), list) : omit(withSteps(start, list));
      const model = deepFreeze(plant(way));
      const run = compile(built.toFields(), { ...built.toOptions(), onError: 'ignore' });
      let output: string;
      try {
        output = JSON.stringify(run(model));
      } catch (error) {
        return void expect(error.message).toContain('replaced the rows');
      }
      expect(output).not.toContain(SECRET);
      if (output.split(PUBLIC).length > JSON.stringify(model).split(PUBLIC).length) copies++;
    },
  );
  fc.assert(property, settings);
  expect(copies).toBeGreaterThan(settings.numRuns / 4);
});
