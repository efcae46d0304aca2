export type { Chain } from '../types/chain/chain.js';
export type { Mapper } from '../types/chain/ends.js';
export type { Input, Output } from '../types/chain/start.js';
export type {
  Field,
  FieldObject,
  FilterFunction,
  IContext,
  ITransformOptions,
  MappingFunction,
  MaybeRef,
  TransformFormat,
} from '../types/field.js';
export type { Reshaped } from '../types/infer/reshaped.js';
export type { SchemaIssue } from '../types/standard-schema.js';
export { map } from './chain/map.js';
export { expandWildcardFields } from './expand/expand.js';
export { compile } from './run/compile.js';
export { configure } from './run/configure.js';
export { useTransform } from './run/use-transform.js';
export { fromSchema } from './schema/from-schema.js';
export { MappingError } from './support/mapping-error.js';
