import { build } from 'esbuild';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fromSchema, MappingError, map } from '../../src/index.js';
import { validated } from '../../src/schema/validated.js';

const schemaOf = (validate, more = {}) => ({
  '~standard': { version: 1, vendor: 'test', validate, ...more },
});
const anything = schemaOf((value) => ({ value }));
const thrower = (thrown) => () => {
  throw thrown;
};

function thrownBy(call) {
  try {
    call();
  } catch (thrown) {
    return thrown;
  }
  return expect.unreachable('nothing was thrown');
}

test('validated brings neither the engine nor the chain with it', async () => {
  const entryPoints = ['src/schema/validated.ts'];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  const folders = new Set(Object.keys(metafile.inputs).map((file) => file.split('/')[1]));
  expect([...folders].sort()).toEqual(['schema', 'support']);
});

test('a direct call passes its context on, and validate its options', () => {
  const validate = vi.fn((value) => ({ value }));
  const mapper = validated(schemaOf(validate), (value, context) => [value, context]);
  const options = { libraryOptions: { abortEarly: true } };
  expect(mapper(1, { tz: 'UTC' })).toEqual([1, { tz: 'UTC' }]);
  expect(mapper['~standard'].validate(2, options)).toEqual({ value: [2, undefined] });
  expect(validate.mock.calls).toEqual([[1], [2, options]]);
});

test('an error that is not about the data is no issue', () => {
  const mapper = validated(anything, thrower(new TypeError('a bad chain')));
  expect(() => mapper['~standard'].validate({})).toThrow('a bad chain');
});

test("the JSON Schema is the schema's for the input, and refused for the output", () => {
  const schema = z.object({ id: z.string().transform(Number) });
  const options = { target: 'draft-2020-12' };
  const mapper = fromSchema(schema).field('id').rename('key').build();
  for (const { '~standard': standard } of [mapper, fromSchema(mapper).all().build()]) {
    expect(standard.jsonSchema.input(options)).toEqual(z.toJSONSchema(schema, { io: 'input' }));
    expect(() => standard.jsonSchema.output(options)).toThrow(/only the input of a mapper/);
  }
});

test('a schema with no JSON Schema gives a mapper with none', () => {
  expect(fromSchema(v.object({})).all().build()['~standard']).not.toHaveProperty('jsonSchema');
});

const input = { user: { id: 1 } };
const validate = (steps) => steps(fromSchema(anything)).build()['~standard'].validate(input);

/** Each way to run a schema's chain inside another chain. */
const nestings = {
  '.fields()': (inner) => (b) => b.field('user').fields(inner),
  '.group()': (inner) => (b) => b.group('user', inner),
  '.match()': (inner) => (b) => b.match('user.id', { 1: inner }),
  'two lists': (inner) => (b) => b.group('all', map().field('user').fields(inner)),
};

describe.each(Object.entries(nestings))('a schema in %s', (_, nest) => {
  test.each([new Error('down'), Object.freeze(new Error('down')), 'down', undefined])(
    'makes validate throw the %o that its validator throws',
    (thrown) => {
      const steps = nest(fromSchema(schemaOf(thrower(thrown))).all());
      expect(thrownBy(() => validate(steps))).toBe(thrown);
    },
  );

  test("makes validate reject with what a check of Zod's throws", async () => {
    const down = new Error('down');
    const steps = nest(fromSchema(z.object({}).refine(thrower(down))).all());
    await expect(validate(steps)).rejects.toBe(down);
  });

  test('makes validate reject if it is async', async () => {
    const steps = nest(fromSchema(v.objectAsync({})).all());
    await expect(validate(steps)).rejects.toThrow(/the schema is async/);
  });

  test('gives issues for bad data, and for a callback that throws', () => {
    const strict = fromSchema(z.object({ name: z.string() })).all();
    const failing = fromSchema(anything).compute('n', thrower('boom'));
    expect(validate(nest(strict)).issues[0].message).toMatch(/Invalid input at name/);
    expect(validate(nest(failing)).issues[0].message).toMatch(/boom$/);
  });

  test("is the cause of a direct call's MappingError", () => {
    const down = new Error('down');
    const steps = nest(fromSchema(schemaOf(thrower(down))).all());
    const error = thrownBy(() => steps(map(input)).value());
    expect(error).toBeInstanceOf(MappingError);
    expect(error.cause).toBe(down);
  });
});

test('the validator of a mapper that a callback calls throws too', () => {
  const down = new Error('down');
  const inner = fromSchema(schemaOf(thrower(down)))
    .all()
    .build();
  expect(thrownBy(() => inner({}))).toBe(down);
  expect(thrownBy(() => validate((b) => b.field('user').map(inner)))).toBe(down);
});
