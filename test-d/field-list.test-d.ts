import { expectError, expectType } from 'tsd';
import { computed, ref } from 'vue';
import {
  compile,
  expandWildcardFields,
  type Field,
  type FieldObject,
  type FilterFunction,
  type IContext,
  type ITransformOptions,
  MappingError,
  type MappingFunction,
  type MaybeRef,
  map,
  type TransformFormat,
  useTransform,
} from '../src/index.js';
import { type Any, type User, user } from './sources.js';

declare function typeOf<Type>(): Type;
declare function list(...fields: Field[]): Field[];

expectType<FieldObject | string>(typeOf<Field>());
expectType<'camelCase' | 'PascalCase' | 'snake_case' | 'kebab-case' | 'CONSTANT_CASE'>(
  typeOf<TransformFormat>(),
);
expectType<User | { readonly value: User }>(typeOf<MaybeRef<User>>());
expectType<Record<string, Any>>(typeOf<IContext>());
expectType<MappingFunction | undefined>(typeOf<FieldObject['mapping']>());
expectType<FilterFunction | undefined>(typeOf<FieldObject['filter']>());
expectType<readonly Field[] | undefined>(typeOf<FieldObject['fields']>());
expectType<
  | 'value'
  | 'current'
  | 'parent'
  | 'model'
  | 'parentModel'
  | 'key'
  | 'newModel'
  | 'originModel'
  | 'context'
>(typeOf<keyof Parameters<MappingFunction>[0]>());

// Callbacks in a list are typed without annotations.
const fields = list(
  'id',
  { key: 'a', newKey: 'b', path: 'c', default: 0, omit: ['d'], merge: true, keepKeys: 'deep' },
  { key: 'a', scope: 'b', fields: ['c', { key: 'd', default: null }], format: 'snake_case' },
  { key: 'a', mapping: ({ key }) => expectType<string>(key) },
  { key: 'a', filter: (_, index) => expectType<number>(index) },
  { key: 'a', default: (context) => expectType<Any>(context) },
);
expectError(list({ newKey: 'a' }));
expectError(list({ key: 'a', rename: 'b' }));
expectError(list({ key: 'a', mapping: 'b' }));
expectError(list({ key: 'a', omit: 'b' }));
expectError(list({ key: 'a', format: 'camel' }));
expectError(list({ key: 'a', keepKeys: 'shallow' }));
expectError(list({ key: 'a', fields: [1] }));

// The output of a list is `any` unless the caller names it.
type Id = { id: number };
expectType<Any>(useTransform(user, fields).value);
expectType<Id>(useTransform<User, Id>(user, fields).value);
expectType<Id>(useTransform<User, Id>(ref(user), ['id'] as const).getEmpty());
expectType<Id>(
  useTransform<User, Id>(
    computed(() => user),
    fields,
    { locale: 'en' },
  ).value,
);
expectType<(model: User, context?: IContext) => Any>(compile<User>(fields));
expectType<(model: User, context?: IContext) => Id>(compile<User, Id>(fields, { jit: false }));
expectType<Field[]>(expandWildcardFields(fields, user));
expectError(useTransform<User>({ id: 1 }, fields));

// An interface will do as a context.
interface Session {
  token: string;
}
expectType<Id>(compile<User, Id>(fields)(user, typeOf<Session>()));

const chain = map(user).pick('id');
expectType<Id>(useTransform<User, Id>(user, chain.toFields(), chain.toOptions()).value);

const options: ITransformOptions = { onError: (error) => expectType<MappingError>(error) };
compile(fields, options);
useTransform(user, fields, { onError: (error) => expectType<MappingError>(error) });
expectError(compile(fields, { onError: 'log' }));
expectError(compile(fields, { format: 'camel' }));

const caught = typeOf<unknown>();
if (caught instanceof MappingError) {
  expectType<readonly (string | number)[]>(caught.path);
  expectType<unknown>(caught.cause);
}
