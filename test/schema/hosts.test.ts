// A mapper must behave as its bare schema does in the libraries that take a Standard Schema.
import { sValidator } from '@hono/standard-validator';
import { generateText, Output, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { type } from 'arktype';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { fromSchema } from '../../src/index.js';

/** For each library, a schema whose `user_id` is a string that `check` accepts. */
const libraries = {
  Zod: (check) => z.object({ user_id: z.string().refine(check) }),
  Valibot: (check) => v.object({ user_id: v.pipe(v.string(), v.check(check)) }),
  ArkType: (check) => type({ user_id: type('string').narrow(check) }),
};

const accept = () => true;
const mapperOf = (schema) => fromSchema(schema).pick('user_id').format('camelCase').build();

describe.each(Object.entries(libraries))('in Hono, with %s', (_, schemaWith) => {
  async function answer(validator, headers) {
    const app = new Hono().get('/', sValidator('header', validator), (c) => c.text('ok'));
    const response = await app.request('/', { headers });
    return { status: response.status, body: await response.text() };
  }

  test('a failed header check echoes no cookie', async () => {
    const headers = { cookie: 'session=SECRET' };
    const refusal = await answer(mapperOf(schemaWith(accept)), headers);
    expect(refusal).toEqual(await answer(schemaWith(accept), headers));
    expect(refusal.status).toBe(400);
    expect(refusal.body).not.toContain('SECRET');
  });

  test("a validator that throws reaches the app's error handler", async () => {
    const schema = schemaWith(() => {
      throw new HTTPException(503, { message: 'down' });
    });
    for (const validator of [schema, mapperOf(schema)]) {
      expect(await answer(validator, { user_id: '7' })).toEqual({ status: 503, body: 'down' });
    }
  });

  test('a callback that throws is a bad request', async () => {
    const mapper = fromSchema(schemaWith(accept)).field('user_id').map(BigInt).build();
    const { status, body } = await answer(mapper, { user_id: 'x', cookie: 'session=SECRET' });
    expect(status).toBe(400);
    expect(JSON.parse(body).error).toMatchObject([{ path: ['user_id'] }]);
    expect(body).not.toContain('SECRET');
  });
});

const modelThatSays = (content) =>
  new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [content],
      finishReason: { unified: 'stop', raw: 'stop' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    }),
  });

/** What the model is told about a tool, and what becomes of its call. */
async function callTool(inputSchema, input) {
  const call = { type: 'tool-call', toolCallId: '1', toolName: 'echo' };
  const model = modelThatSays({ ...call, input: JSON.stringify(input) });
  const tools = { echo: tool({ inputSchema, execute: async (given) => given }) };
  const { content } = await generateText({ model, tools, prompt: 'Go' });
  return { described: model.doGenerateCalls[0].tools[0].inputSchema, outcome: content.at(-1) };
}

describe.each(
  Object.entries({
    Zod: z.object({ user_id: z.string().describe('Who') }),
    'Zod Mini': mini.toJSONSchema(mini.object({ user_id: mini.string() }), { io: 'input' }),
    ArkType: type({ user_id: 'string' }),
  }),
)('in the ai SDK, with %s', (library, schema) => {
  const mapper = mapperOf(schema);

  test("a tool is described by the schema's input, and gets the mapped value", async () => {
    const bare = library === 'Zod Mini' ? mini.object({ user_id: mini.string() }) : schema;
    const { described, outcome } = await callTool(mapper, { user_id: '7' });
    expect(described).toEqual((await callTool(bare, { user_id: '7' })).described);
    expect(described.required).toEqual(['user_id']);
    expect(outcome).toMatchObject({ type: 'tool-result', output: { userId: '7' } });
  });

  test('a bad call does not run the tool', async () => {
    expect((await callTool(mapper, { user_id: 7 })).outcome.type).toBe('tool-error');
  });

  test('structured output is mapped', async () => {
    const model = modelThatSays({ type: 'text', text: '{"user_id":"7"}' });
    const output = Output.object({ schema: mapper });
    expect((await generateText({ model, output, prompt: 'Go' })).output).toEqual({ userId: '7' });
  });
});

test.each(Object.entries(libraries))(
  'ArkType takes a mapper over %s as a part',
  (_, schemaWith) => {
    const outer = type({ user: mapperOf(schemaWith(accept)) });
    expect(outer({ user: { user_id: '7' } })).toEqual({ user: { userId: '7' } });
    const { issues } = outer['~standard'].validate({ user: { user_id: 7 } });
    expect([...issues[0].path]).toEqual(['user', 'user_id']);
  },
);
