// The tests of the builder, with each `.build()` and `.value()` compiled by the plugin.
import { describe, expect, test, vi } from 'vitest';
import { compileEveryChain, noteSchema, tally } from './replay.js';

const hooks = vi.hoisted(() => ({ onSchema: (chain, _schema) => chain }));

vi.mock('../../src/schema/from-schema.js', async (original) => {
  const { fromSchema } = await original();
  return { fromSchema: (schema) => hooks.onSchema(fromSchema(schema), schema) };
});

hooks.onSchema = noteSchema;
compileEveryChain();

const files = import.meta.glob(['../builder/*.{test,long}.ts', '../schema/validated.test.ts']);
for (const [file, load] of Object.entries(files)) describe(file, load);

test('they were compiled, but for the known kinds', () => {
  expect(tally.compiled).toBeGreaterThan(500);
  expect([...tally.leftAlone].sort()).toEqual([
    // A function from `compile()`, which the written source can only take from outside.
    'it is not a plain run of steps',
  ]);
});
