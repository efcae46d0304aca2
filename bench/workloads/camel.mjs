import camelcaseKeys from 'camelcase-keys';
import { toCamelCaseKeys } from 'es-toolkit';
import { compare, fasterThan } from '../harness/compare.mjs';
import { payloads } from '../harness/data.mjs';
import { map } from '../harness/library.mjs';
import { BUILT, HAND, NO_JIT, ONE_SHOT } from '../harness/names.mjs';

const spellings = new Map();

function camelCase(key) {
  let name = spellings.get(key);
  if (name === undefined) {
    name = key.replace(/(?<=.)_(.)/g, (_, letter) => letter.toUpperCase());
    spellings.set(key, name);
  }
  return name;
}

function byHand(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(byHand);
  const result = {};
  for (const key of Object.keys(value)) result[camelCase(key)] = byHand(value[key]);
  return result;
}

const chain = map().all().format('camelCase');
const built = chain.build();
const interpreted = chain.build({ jit: false });

// The libraries disagree by design on `_links`, `+1` and `org.opencontainers.image.url`. Such keys
// are timed like all others, and left out only where the outputs are compared.
const checkedRows = JSON.parse(JSON.stringify(payloads), (key, value) =>
  /^[_+-]|\./.test(key) ? undefined : value,
);

export default () =>
  compare({
    title: 'Deep camelCase',
    rows: payloads,
    checkedRows,
    // The payloads have some 400 shapes, and each has to get hot.
    warmUp: 5000,
    targets: { [BUILT]: fasterThan('camelcase-keys', 6) },
    candidates: {
      [HAND]: (rows) => rows.map(byHand),
      [BUILT]: (rows) => rows.map(built),
      [NO_JIT]: (rows) => rows.map(interpreted),
      [ONE_SHOT]: (rows) => rows.map((row) => map(row).all().format('camelCase').value()),
      'camelcase-keys': (rows) => rows.map((row) => camelcaseKeys(row, { deep: true })),
      'es-toolkit': (rows) => rows.map((row) => toCamelCaseKeys(row)),
    },
  });
