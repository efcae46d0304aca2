import { readFileSync } from 'node:fs';
import { useTransform as theirs } from '@vue-api/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { useTransform as ours } from '../src/index.js';
import { lists, models, options } from './vue-api-cases.js';
import { rowNames, rowsFor } from './vue-api-rows.js';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 3000),
};

/** As JSON, since they write a missing key as `undefined`. On a copy, since they may change it. */
const valueBy = (use, model, fields, given) =>
  JSON.parse(JSON.stringify({ value: use(structuredClone(model), fields, given).value }));

test('a random list that meets no row of the manual gives the same value in both packages', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let compared = 0;
  const property = fc.property(models, lists, options, (model, fields, given) => {
    if (rowsFor(model, fields, given).length > 0) return;
    compared++;
    expect(valueBy(ours, model, fields, { ...given, mappingModel: 'current' })).toEqual(
      valueBy(theirs, model, fields, given),
    );
  });
  fc.assert(property, settings);
  expect(compared).toBeGreaterThan(settings.numRuns / 4);
});

test('each reason to pass over a list is a row of the manual', () => {
  const page = readFileSync(new URL('../docs/from-vue-api.md', import.meta.url), 'utf8');
  expect(rowNames.filter((name) => !page.includes(`\n| ${name} |`))).toEqual([]);
});
