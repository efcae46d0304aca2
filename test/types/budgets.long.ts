import { describe, expect, test } from 'vitest';
import { formatKey } from '../../src/support/key-format.js';
import { measure } from './compiler.js';
import { PAYLOAD_KEYS } from './payload-keys.js';

// The compiler works out an object type only as far as it is used. So each result is assigned to
// its type, written out in full: that makes the compiler do all of the work, and checks it.

/** Counts the instantiations, and notes them for `--reporter verbose`. */
async function count({ annotate }, code, errorsAt = []) {
  const { errors, instantiations } = measure(code);
  expect(
    errors.map(({ at }) => at),
    errors[0]?.message,
  ).toEqual(errorsAt);
  await annotate(`${instantiations} instantiations`);
  return instantiations;
}

const text = JSON.stringify;

const VALUES = [
  'string',
  'number | null',
  'boolean',
  'Date',
  'string[]',
  "'open' | 'closed'",
  '{ id: number; login: string } | null',
];
const valueAt = (index) => VALUES[index % VALUES.length];

describe('100 renamed fields', () => {
  /** `fieldAt` gives a key of the source, the path to it, the new path, and the key of the output. */
  async function expectWithin(budget, fieldAt, context) {
    const chainOf = (length) => {
      const fields = Array.from({ length }, (_, index) => fieldAt(index));
      const steps = fields.map(([, from, to]) => `.field('${from}').rename('${to}')`);
      return `
        declare const source: { ${fields.map(([key]) => key).join('; ')} };
        const result = map(source)${steps.join('')}.value();
        const used: { ${fields.map((field) => field[3]).join('; ')} } = result;`;
    };
    const twenty = await count(context, chainOf(20));
    const hundred = await count(context, chainOf(100));
    expect(hundred).toBeLessThanOrEqual(budget);
    expect(hundred).toBeLessThanOrEqual(6 * twenty);
  }

  test.for([
    ['strings', (i) => [`key_${i}: string`, `key_${i}`, `to${i}`, `to${i}: string`]],
    [
      'mixed values',
      (i) => [`key_${i}: ${valueAt(i)}`, `key_${i}`, `to${i}`, `to${i}: ${valueAt(i)}`],
    ],
    [
      'optional keys',
      (i) => [`key_${i}?: ${valueAt(i)}`, `key_${i}`, `to${i}`, `to${i}?: ${valueAt(i)}`],
    ],
    ['objects', (i) => [`key_${i}: { a${i}: 1 }`, `key_${i}`, `to${i}`, `to${i}: { a${i}: 1 }`]],
  ])('cost at most 48,000, and 6 times as much as 20: %s', ([, fieldAt], context) =>
    expectWithin(48_000, fieldAt, context),
  );

  // A second segment in each path is more to check or to build.
  test.for([
    [
      'dotted paths',
      (i) => [`key_${i}: { a: ${valueAt(i)} }`, `key_${i}.a`, `to${i}`, `to${i}: ${valueAt(i)}`],
    ],
    [
      'dotted renames',
      (i) => [`key_${i}: string`, `key_${i}`, `to${i}.a`, `to${i}: { a: string }`],
    ],
  ])('cost at most 73,000, and 6 times as much as 20: %s', ([, fieldAt], context) =>
    expectWithin(73_000, fieldAt, context),
  );
});

describe('six fields with a nested list on Stripe.Invoice', () => {
  const plain = `
    import type Stripe from 'stripe';
    declare const invoice: Stripe.Invoice;
    const result = map(invoice)
      .pick('id', 'currency')
      .field('amount_due').rename('due')
      .field('description').default('')
      .field('customer.email').rename('email')
      .field('lines.data').rename('lines').fields((line) => line.pick('id', 'amount'))
      .value();`;
  const used = `
    const used: {
      id: string; currency: string; due: number; description: string; email?: string | null;
      lines: { id: string; amount: number }[];
    } = result;`;
  const busy = `
    import type Stripe from 'stripe';
    const toBill = map<Stripe.Invoice>()
      .pick('id')
      .field('amount_due')
      .field('description').default('')
      .field('customer').fields((customer) => customer.pick('id', 'email'))
      .field('lines.data').rename('line_items').filter((line) => line.amount > 0)
        .fields((line) => line.pick('id', 'amount').field('period.start').rename('starts_at'))
      .compute('is_paid', (invoice) => invoice.amount_remaining === 0)
      .format('camelCase')
      .build();
    const used: (invoice: Stripe.Invoice) => {
      id: string; amountDue: number; description: string; isPaid: boolean;
      customer: string | { id: string; email?: string | null } | null;
      lineItems: { id: string; amount: number; startsAt: number }[];
    } = toBill;`;

  test.for([
    ['copies and renames', plain + used],
    ['with a filter, a computed field and a format', busy],
  ])('cost at most 12,000: %s', async ([, code], context) => {
    expect(await count(context, code)).toBeLessThanOrEqual(12_000);
  });

  test.for([
    ["'currency'", "'curency'"],
    ["'amount_due'", "'amount_deu'"],
    ["'customer.email'", "'customer.emial'"],
    ["'lines.data'", "'line.data'"],
    ["'amount'", "'ammount'"],
  ])('cost at most twice as much with %s as %s', async ([right, wrong], context) => {
    const valid = await count(context, plain);
    const mistyped = await count(context, plain.replace(right, wrong), [wrong]);
    expect(mistyped).toBeLessThanOrEqual(2 * valid);
  });
});

describe('camelCase over 600 keys costs at most 150,000', () => {
  // A few of GitHub's keys collide in camelCase, so they are topped up to 600 distinct ones.
  const spellings = [...PAYLOAD_KEYS, ...PAYLOAD_KEYS.map((key) => `previous_${key}`)];
  const keys = [...new Map(spellings.map((key) => [formatKey(key, 'camelCase'), key]))].slice(
    0,
    600,
  );

  test.for([
    ['strings', () => ': string'],
    ['mixed values', (index) => `: ${valueAt(index)}`],
    ['optional keys', (index) => `${index % 2 ? '?' : ''}: ${valueAt(index)}`],
  ])('%s', async ([, declare], context) => {
    expect(keys).toHaveLength(600);
    const shape = (side) =>
      `{ ${keys.map((pair, index) => text(pair[side]) + declare(index)).join('; ')} }`;
    const matched = `
      declare const source: ${shape(1)};
      const result = map(source).all().format('camelCase').value();
      const used: ${shape(0)} = result;`;
    const copied = `
      declare const source: { row: ${shape(1)} };
      const result = map(source).pick('row').format('camelCase').value();
      const used: { row: ${shape(0)} } = result;`;
    const counts = [await count(context, matched), await count(context, copied)];
    expect(Math.max(...counts)).toBeLessThanOrEqual(150_000);
  });
});
