import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi, type StandardSchemaV1Issue } from '@tanstack/form-core';
import { type InferSchema, tool } from 'ai';
import { type } from 'arktype';
import { Hono } from 'hono';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import { fromSchema, type Input, map, type Output } from '../src/index.js';
import { kinds, type User, user } from './sources.js';

declare function typeOf<Type>(): Type;

const zod = z.object({
  user_id: z.string().transform(Number),
  role: z.enum(['admin', 'guest']).default('guest'),
  bio: z.string().optional(),
  tags: z.array(z.object({ tag_name: z.string() })).nullable(),
});
const valibot = v.object({
  user_id: v.pipe(v.string(), v.transform(Number)),
  role: v.optional(v.picklist(['admin', 'guest']), 'guest'),
  bio: v.optional(v.string()),
  tags: v.nullable(v.array(v.object({ tag_name: v.string() }))),
});
const ark = type({
  user_id: 'string.numeric.parse',
  role: "'admin' | 'guest' = 'guest'",
  'bio?': 'string',
  tags: type({ tag_name: 'string' }).array().or('null'),
});

// The chain maps what the schema gives, and takes what the schema takes.
type Account = {
  userId: number;
  role: 'admin' | 'guest';
  bio?: string;
  tags: { tagName: string }[];
};
const chain = fromSchema(zod)
  .pick('user_id', 'role', 'bio')
  .field('tags')
  .default([])
  .format('camelCase');
const fromZod = chain.build();
const fromValibot = fromSchema(valibot).all().field('tags').default([]).format('camelCase').build();
const fromArk = fromSchema(ark).all().field('tags').default([]).format('camelCase').build();

expectType<Account>(fromZod(kinds.mystery));
expectType<Account>(fromValibot(kinds.mystery));
expectType<Account>(fromArk(kinds.mystery));
expectType<Account[]>([kinds.mystery].map(fromZod));
expectType<Account>(typeOf<Output<typeof chain>>());
expectType<Account>(typeOf<Output<typeof fromZod>>());
expectType<z.input<typeof zod>>(typeOf<Input<typeof chain>>());
expectType<z.input<typeof zod>>(typeOf<Input<typeof fromZod>>());
expectType<v.InferInput<typeof valibot>>(typeOf<Input<typeof fromValibot>>());
expectType<typeof ark.inferIn>(typeOf<Input<typeof fromArk>>());
fromSchema(zod).compute('to', (current) => expectType<z.output<typeof zod>>(current));

// Arrays, unions, brands and async schemas
expectType<{ user_id: number }[]>(fromSchema(z.array(zod)).pick('user_id').build()([]));
const event = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), a: z.number() }),
  z.object({ kind: z.literal('b'), b: z.date() }),
]);
expectType<{ kind: 'a'; to: number } | { kind: 'b'; to: Date }>(
  fromSchema(event)
    .match('kind', { a: (b) => b.field('a').rename('to'), b: (b) => b.field('b').rename('to') })
    .build()({}),
);
const brand = z.string().brand('Id');
expectType<{ theId: z.output<typeof brand> }>(
  fromSchema(z.object({ the_id: brand }))
    .all()
    .format('camelCase')
    .build()({}),
);
const slow = fromSchema(v.objectAsync({ id: v.number() }))
  .pick('id')
  .build();
const checked = await slow['~standard'].validate({});
if (!checked.issues) expectType<{ id: number }>(checked.value);

// Inside another chain it validates the value.
const toId = fromSchema(z.object({ id: z.number() })).pick('id');
expectType<{ users: { id: number }[] }>(map(kinds).field('users').fields(toId).value());

// The built function is a Standard Schema.
expectType<Account>(typeOf<StandardSchemaV1.InferOutput<typeof fromZod>>());
expectType<z.input<typeof zod>>(typeOf<StandardSchemaV1.InferInput<typeof fromZod>>());
expectType<{ userId: number }>(fromSchema(fromZod).pick('userId').build()({}));
new Hono().post('/accounts', sValidator('json', fromZod), (c) => {
  expectType<Account>(c.req.valid('json'));
  return c.body(null);
});
fromZod['~standard'].validate({}, { libraryOptions: { abortEarly: true } });

// It has a JSON Schema where the schema has one, and so can be a tool's.
expectAssignable<StandardJSONSchemaV1<z.input<typeof zod>, Account>>(fromZod);
expectAssignable<StandardJSONSchemaV1>(fromArk);
expectAssignable<StandardJSONSchemaV1>(fromSchema(fromZod).all().build());
expectNotAssignable<StandardJSONSchemaV1>(fromValibot);
expectType<Account>(typeOf<InferSchema<typeof fromZod>>());
tool({ inputSchema: fromZod, execute: (input) => expectType<Account>(input) });
tool({ inputSchema: fromArk, execute: (input) => expectType<Account>(input) });

expectError(fromSchema({ parse: () => user }));
expectError(fromSchema(zod).pick('userId'));
expectError(chain.value());
expectError(fromSchema(map<User>().pick('id').build()));

// A schema takes an unknown field, and a primitive too.
const withId = fromSchema(z.object({ id: z.number() })).all();
const { raw } = map<{ raw: unknown }>().field('raw').fields(withId).build()({ raw: 1 });
expectType<number | undefined>(raw?.id);
if (raw && !Array.isArray(raw)) expectType<{ id: number }>(raw);
expectType<{ u: { id: number } | null }>(
  map({ u: null as string | { id: number } | null })
    .field('u')
    .fields(withId)
    .value(),
);
expectType<{ u: { size: number } }>(
  map({ u: '' })
    .field('u')
    .fields(fromSchema(z.string().transform((text) => ({ size: text.length }))).all())
    .value(),
);

// TanStack Form sees a schema, and not a function whose result is the error.
const toLogin = fromSchema(z.object({ user_name: z.string() }))
  .all()
  .format('camelCase')
  .build();
const form = new FormApi({
  defaultValues: { user_name: '' },
  validators: { onChange: toLogin, onSubmitAsync: toLogin },
});
expectType<Record<string, StandardSchemaV1Issue[]> | undefined>(form.state.errorMap.onChange);
const outer = new FormApi({ defaultValues: { login: { user_name: '' } } });
const field = new FieldApi({ form: outer, name: 'login', validators: { onChange: toLogin } });
expectType<StandardSchemaV1Issue[] | undefined>(field.state.meta.errorMap.onChange);
expectError(new FormApi({ defaultValues: { age: 1 }, validators: { onChange: toLogin } }));

// It is still a function of anything.
expectType<[source: unknown]>(typeOf<Parameters<typeof toLogin>>());
expectAssignable<(source: unknown) => { userName: string }>(toLogin);
expectType<{ userName: string }[]>(typeOf<unknown[]>().map(toLogin));
expectType<{ userName: string }>(toLogin(JSON.parse('')));
expectType<{ userName: string }>(toLogin({ formApi: 'text' }));
expectAssignable<(body: 1) => { userName: string }>(<Body>(body: Body) => toLogin(body));
