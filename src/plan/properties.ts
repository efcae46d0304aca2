import type { Container } from '../support/objects.js';
import {
  A_BOOLEAN,
  A_FUNCTION,
  A_STRING,
  type Allowed,
  AN_ARRAY,
  AN_OBJECT,
  describe,
  expectValue,
  refuse,
} from '../support/refuse.js';

/** What each property may hold; `null` where anything goes. */
type Properties = Readonly<Record<string, Allowed | null>>;

export const FORMATS: Allowed = [
  undefined,
  ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'CONSTANT_CASE'],
];

export const STAGE: Properties = {
  required: A_BOOLEAN,
  default: null,
  mapping: A_FUNCTION,
  filter: A_FUNCTION,
  mapper: A_FUNCTION,
  fields: AN_ARRAY,
  omit: AN_ARRAY,
  format: FORMATS,
  deepFormat: A_BOOLEAN,
  dropNulls: A_BOOLEAN,
  start: A_STRING,
  newRoot: A_BOOLEAN,
};

export const KEEP_KEYS: Allowed = ['a boolean', ['deep']];

export const FIELD: Properties = {
  key: A_STRING,
  newKey: A_STRING,
  path: A_STRING,
  scope: A_STRING,
  merge: A_BOOLEAN,
  inline: A_BOOLEAN,
  keepKeys: KEEP_KEYS,
  pipe: AN_ARRAY,
  ...STAGE,
};

export const CHOICE: Properties = { key: A_STRING, cases: AN_OBJECT, otherwise: AN_ARRAY };

export const EXTENSION: Properties = { key: [undefined, ['.']], extend: A_FUNCTION };

export const JIT: Properties = { jit: ['a boolean', ['eager']] };

export const OPTIONS: Properties = {
  scope: A_STRING,
  format: FORMATS,
  deepFormat: A_BOOLEAN,
  dropNulls: A_BOOLEAN,
  instances: [undefined, ['data']],
  context: AN_OBJECT,
  onError: ['a function', ['ignore', 'throw']],
  mappingModel: [undefined, ['current']],
  ...JIT,
  parseModel: A_FUNCTION,
};

/** Refuses anything but an object with known properties. One that is `undefined` counts as absent. */
export function checkProperties(value: unknown, properties: Properties, where: string): void {
  expectValue(value, AN_OBJECT, where, 'it');
  for (const name in value as Container) {
    if (!Object.hasOwn(properties, name)) {
      if (!Object.hasOwn(value as Container, name)) continue;
      const known = Object.keys(properties).join(', ');
      refuse(where, `unknown property ${describe(name)}, expected one of ${known}`);
    }
    const allowed = properties[name];
    const property = (value as Container)[name];
    if (allowed && property !== undefined) expectValue(property, allowed, where, name);
  }
}
