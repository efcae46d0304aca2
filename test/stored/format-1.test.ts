import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, expandWildcardFields, MappingError, useTransform } from '../../src/index.js';

// Lists and options in format version 1, with the results that version 0.1.0 gave. Stored lists
// must keep their meaning, so add cases to that file, but change none.
const TEXT = readFileSync(new URL('format-1.json', import.meta.url), 'utf8');
const cases = JSON.parse(TEXT);

/** Enough calls for a list to get its generated code. */
const HOT = 1000;

/** Compares the texts too, since they hold the order of the keys. */
function expectExactly(actual, expected) {
  expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
  expect(actual).toStrictEqual(expected);
}

/** The value, or the place of the error, in the form that a case has them. */
function outcomeOf(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    return { errorAt: error.path };
  }
}

describe.each(cases)('$name', ({ fields, options, model, value, errorAt, empty, expanded }) => {
  const expected = errorAt ? { errorAt } : { value };

  function expectColdAndHot(run) {
    expectExactly(outcomeOf(run), expected);
    for (let call = 0; call < HOT; call++) outcomeOf(run);
    expectExactly(outcomeOf(run), expected);
  }

  test('useTransform', () => expectColdAndHot(() => useTransform(model, fields, options).value));

  test('compile', () => {
    const mapper = compile(fields, options);
    expectColdAndHot(() => mapper(model));
  });

  test('expandWildcardFields', () => {
    const list = expandWildcardFields(fields, model, options);
    if (expanded) expect(list).toStrictEqual(expanded);
    expect(outcomeOf(() => useTransform(model, list, options).value)).toStrictEqual(expected);
  });

  if (errorAt) return;
  test('getEmpty', () => expectExactly(useTransform(model, fields, options).getEmpty(), empty));
});

test('no run has changed a list or a model', () => expectExactly(cases, JSON.parse(TEXT)));
