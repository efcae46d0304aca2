import { compile, map, useTransform } from '../../src/index.js';

/** Often enough for a mapper to move to generated code. */
const HOT = 250;

function heat(mapper) {
  for (let run = 0; run < HOT; run++) mapper({});
  return mapper;
}

/** Every way to run a list. */
export const listRunners = Object.entries({
  useTransform: (model, fields, options) => useTransform(model, fields, options).value,
  compile: (model, fields, options) => compile(fields, options)(model),
  'hot compile': (model, fields, options) => heat(compile(fields, options))(model),
});

/** Every way to run a chain. `describe` adds its steps to a start. */
export const chainRunners = Object.entries({
  value: (model, describe) => describe(map(model)).value(),
  build: (model, describe) => describe(map()).build()(model),
  'hot build': (model, describe) => heat(describe(map()).build())(model),
});

export function nest(levels, wrap, innermost = { leaf_id: 1 }) {
  let value = innermost;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

export const inObject = (value) => ({ next_one: value });
export const inArray = (value) => [value];
export const inBoth = (value) => ({ next_one: [value] });
export const twice = (value) => ({ left_one: value, right_one: value });

/** Goes down by first keys without recursion: how many containers there are, and the last key. */
export function descend(value) {
  let levels = 0;
  let key: string | undefined;
  for (let item = value; typeof item === 'object' && item !== null; item = item[key]) {
    key = Object.keys(item)[0];
    levels++;
  }
  return [levels, key];
}

export function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
