import { sValidator } from '@hono/standard-validator';
import { type } from 'arktype';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { ref } from 'vue';
import { z } from 'zod';
import { fromSchema, map, useTransform } from '../../src/index.js';
import { boom } from '../engine/check.js';
import { errorOf, failsAt, gives, refuses } from './check.js';

// Each parses the id, so a result shows whether the schema's output or its input was mapped.
const schemas = {
  Zod: z.looseObject({
    order_id: z.string().transform(Number),
    lines: z.array(z.object({ sku: z.string() })),
  }),
  Valibot: v.looseObject({
    order_id: v.pipe(v.string(), v.transform(Number)),
    lines: v.array(v.object({ sku: v.string() })),
  }),
  ArkType: type({
    order_id: type('string').pipe((text) => Number(text)),
    lines: type({ sku: 'string' }).array(),
  }),
};

const vendors = { Zod: 'fieldwright', Valibot: 'valibot', ArkType: 'arktype' };

const good = { order_id: '7', lines: [{ sku: 'tea' }] };
const bad = { order_id: '7', lines: [{ sku: 'tea' }, { sku: 1 }] };
const mapped = { orderId: 7, skus: ['tea'] };
const pathsOf = (issues) =>
  Array.from(issues, ({ path }) => Array.from(path, (step) => step.key ?? step));

const post = (validator, body) =>
  new Hono()
    .post('/', sValidator('json', validator), (c) => c.json(c.req.valid('json')))
    .request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

describe.each(Object.entries(schemas))('with %s', (library, schema) => {
  const chain = fromSchema(schema).pick('order_id').path('skus', 'lines.*.sku').format('camelCase');
  const toOrder = chain.build();
  const { validate } = toOrder['~standard'];

  test("the schema's output is mapped", () => {
    expect([good, good].map(toOrder)).toStrictEqual([mapped, mapped]);
    expect(toOrder(ref(good))).toStrictEqual(mapped);
    expect(chain.build({ jit: false })(good)).toStrictEqual(mapped);
  });

  test('bad data is a MappingError that names the paths and carries the issues', () => {
    const error = errorOf(() => toOrder(bad), ['lines', 1, 'sku']);
    expect(error.message).toBe(`Invalid input at lines[1].sku: ${error.issues[0].message}`);
    expect(pathsOf(error.issues)).toEqual([['lines', 1, 'sku']]);
    expect(() => toOrder({ order_id: 1, lines: 2 })).toThrow(/^(?=.*order_id: )(?=.*lines: )/);
  });

  test.each([null, undefined, 'text'])('%s is refused too', (input) => {
    expect(errorOf(() => toOrder(input), []).message).toMatch(/^Invalid input at the root: /);
  });

  test('its list and options validate as well', () => {
    const run = (input) => useTransform(input, chain.toFields(), chain.toOptions()).value;
    expect(run(good)).toStrictEqual(mapped);
    errorOf(() => run(bad), ['lines', 1, 'sku']);
  });

  test('the built function is a Standard Schema, which answers at once', () => {
    expect(toOrder['~standard']).toMatchObject({ version: 1, vendor: vendors[library] });
    expect(validate(good)).toStrictEqual({ value: mapped });
    expect(pathsOf(validate(bad).issues)).toEqual([['lines', 1, 'sku']]);
  });

  test('so it can start another chain', () => {
    const toId = fromSchema(toOrder).pick('orderId').build();
    expect(toId(good)).toEqual({ orderId: 7 });
    errorOf(() => toId(bad), ['lines', 1, 'sku']);
  });

  test("data that bears Vue's mark does not get past the schema", () => {
    const marked = { ...good, __v_isRef: true, value: { order_id: 'unchecked' } };
    expect(validate(marked)).toStrictEqual({ value: mapped });
    expect(toOrder({ __v_isRef: true, value: marked })).toStrictEqual(mapped);
  });

  test('it validates a Hono route, whose handler gets the mapped body', async () => {
    const accepted = await post(toOrder, good);
    expect([accepted.status, await accepted.json()]).toEqual([200, mapped]);
    const refused = await post(toOrder, bad);
    expect(refused.status).toBe(400);
    expect(pathsOf((await refused.json()).error)).toEqual([['lines', 1, 'sku']]);
  });

  test('in .fields() it checks each object', () => {
    const steps = (b) => b.field('orders').fields(chain);
    gives({ orders: good }, steps, { orders: mapped });
    gives({ orders: [good, null] }, steps, { orders: [mapped, null] });
    gives({}, steps, {});
    const error = failsAt({ orders: [good, bad] }, steps, ['orders', 1]);
    expect(error.message).toMatch(/^Cannot map orders\[1\]: Invalid input at lines\[1\]\.sku: /);
    expect(pathsOf(error.cause.issues)).toEqual([['lines', 1, 'sku']]);
  });

  test('in .group() and .match() it checks the current object', () => {
    const grouped = (b) => b.group('order', chain);
    const matched = (b) => b.match('order_id', { 7: chain });
    gives(good, grouped, { order: mapped });
    // The case names the tag, so no copy of it is added.
    gives(good, matched, mapped);
    failsAt([bad], grouped, [0]);
    failsAt([bad], matched, [0]);
  });

  test('.getEmpty() and .reverse() do not validate', () => {
    const id = fromSchema(schema).field('order_id').rename('id');
    const nested = map().field('order').fields(id);
    expect(id.getEmpty()).toEqual({ id: null });
    expect(nested.getEmpty()).toEqual({ order: { id: null } });
    expect(id.reverse().build()({ id: 7 })).toEqual({ order_id: 7 });
    expect(nested.reverse().build()({ order: { id: 7 } })).toEqual({ order: { order_id: 7 } });
  });
});

describe.each(
  Object.entries({
    Zod: z.object({ login: z.string().refine(async (login) => login !== 'taken') }),
    Valibot: v.objectAsync({
      login: v.pipeAsync(
        v.string(),
        v.checkAsync(async (login) => login !== 'taken'),
      ),
    }),
  }),
)('an async schema of %s', (_, schema) => {
  const chain = fromSchema(schema).field('login').rename('name');
  const toUser = chain.build();
  const { validate } = toUser['~standard'];

  test('works through validate, and so in Hono', async () => {
    expect(await validate({ login: 'ada' })).toStrictEqual({ value: { name: 'ada' } });
    expect(pathsOf((await validate({ login: 'taken' })).issues)).toEqual([['login']]);
    expect(await (await post(toUser, { login: 'ada' })).json()).toEqual({ name: 'ada' });
    expect((await post(toUser, { login: 'taken' })).status).toBe(400);
  });

  test('refuses a direct call, and says what to do', () => {
    refuses(
      () => toUser({ login: 'ada' }),
      "fromSchema(): the schema is async: await fn['~standard'].validate(input) instead",
    );
    const error = failsAt({ user: { login: 'ada' } }, (b) => b.field('user').fields(chain), [
      'user',
    ]);
    expect(error.message).toContain('the schema is async');
  });

  test('turns a callback that throws into an issue', async () => {
    expect(await chain.map(boom).build()['~standard'].validate({ login: 'ada' })).toEqual({
      issues: [{ message: 'Cannot map login: boom', path: ['login'] }],
    });
  });
});

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

test('validate throws when the schema does, but not when a callback does', async () => {
  const validate = (chain) => chain.build()['~standard'].validate({});
  expect(validate(fromSchema(z.object({})).compute('n', boom))).toEqual({
    issues: [{ message: 'Cannot map n: boom', path: ['n'] }],
  });
  expect(() => validate(fromSchema(schemaOf(boom)))).toThrow('boom');
  await expect(validate(fromSchema(schemaOf(async () => boom())))).rejects.toThrow('boom');
});

test('a direct call leaves no rejection unhandled', async () => {
  // Vitest fails the run on an unhandled rejection.
  refuses(() => fromSchema(schemaOf(async () => boom())).build()({}), /async/);
  await new Promise((resolve) => setImmediate(resolve));
});

test('an array schema maps each item, and a message names ten issues at most', () => {
  const toIds = fromSchema(z.array(z.object({ id: z.number(), pin: z.number() })))
    .pick('id')
    .build();
  expect(toIds([{ id: 1, pin: 7 }])).toEqual([{ id: 1 }]);
  const error = errorOf(() => toIds(Array(25).fill({ pin: 7 })), [0, 'id']);
  expect(error.issues).toHaveLength(25);
  expect(error.message).toMatch(/; \[9\]\.id: [^;]*; and 15 more$/);
});

test('a nested schema may give a class instance, and its chain takes the outer format', () => {
  class Price {
    constructor(readonly cents) {}
    get in_euros() {
      return this.cents / 100;
    }
  }
  const schema = z.object({ cents: z.number() }).transform(({ cents }) => new Price(cents));
  const steps = (b) => b.field('price').fields(fromSchema(schema).pick('in_euros'));
  gives({ price: { cents: 250 } }, (b) => steps(b).format('camelCase'), {
    price: { inEuros: 2.5 },
  });
});

test('a nested schema chain may start in a part of its value', () => {
  const inner = fromSchema(z.object({ data: z.object({ id: z.number() }) }))
    .scope('data')
    .pick('id');
  gives({ reply: { data: { id: 1 } } }, (b) => b.field('reply').fields(inner), {
    reply: { id: 1 },
  });
});

test.each([undefined, {}, () => {}, { '~standard': {} }])('%o is no schema', (given) => {
  refuses(() => fromSchema(given), /^fromSchema\(\): expected a Standard Schema, got /);
});
