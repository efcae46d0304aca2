import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandWildcardFields, useTransform } from '../../src/index.js';
import { deepFreeze, outline, runs } from './fuzz-cases.js';
import { kinds } from './fuzz-expand-cases.js';

const isWild = (field) => /(^|\.)\*/.test(field.key ?? field);

/** The result, and the places of the errors. A list may also be refused as it runs. */
function outcomeOf(model, list, options) {
  const places = new Set();
  const onError = (error) => places.add(error.path.join());
  try {
    const { value } = useTransform(model, list, { ...options, onError });
    return [outline(value, true), [...places].sort()];
  } catch (error) {
    return error.message;
  }
}

test.each(kinds)('an expanded list gives the same result: %s', (_, lists, models, options, aim) => {
  let wild = 0;
  let spelled = 0;
  fc.assert(
    fc.property(lists, models, options, (fields, model, options) => {
      const expanded = expandWildcardFields(deepFreeze(fields), deepFreeze(model), options);
      expect(outcomeOf(model, expanded, options)).toStrictEqual(outcomeOf(model, fields, options));
      wild += +fields.some(isWild);
      spelled += +(fields.some(isWild) && !expanded.some(isWild));
    }),
    runs(2000),
  );
  // Giving every list back as it came would pass the comparison too.
  expect(spelled / wild).toBeGreaterThan(aim);
});
