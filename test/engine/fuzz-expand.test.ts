import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandWildcardFields, MappingError, useTransform } from '../../src/index.js';
import {
  deepFreeze,
  denseLists,
  denseModels,
  lists,
  models,
  options,
  outline,
  runs,
} from './fuzz-cases.js';

const isWild = (field) => /(^|\.)\*/.test(field.key ?? field);

/** Fields that write into rows which a callback replaced are refused, by either list. */
function outcomeOf(model, list, options) {
  try {
    return outline(useTransform(model, list, options).value, true);
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    return { errorAt: error.path };
  }
}

test.each([
  ['any lists', lists, models],
  ['entries that overlap', denseLists, denseModels],
])('an expanded list gives the same result: %s', (_, lists, models) => {
  let wild = 0;
  let spelled = 0;
  fc.assert(
    fc.property(lists, models, options, (fields, model, options) => {
      const expanded = expandWildcardFields(deepFreeze(fields), deepFreeze(model), options);
      const result = (list) => outcomeOf(model, list, options);
      expect(result(expanded)).toStrictEqual(result(fields));
      wild += +fields.some(isWild);
      spelled += +(fields.some(isWild) && !expanded.some(isWild));
    }),
    runs(2000),
  );
  // Giving every list back as it came would pass the comparison too.
  expect(spelled / wild).toBeGreaterThan(0.7);
});
