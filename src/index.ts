export type { Chain } from '../types/chain/chain.js';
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
export type { SchemaIssue } from '../types/standard-schema.js';
export { map } from './builder/map.js';
export { compile } from './engine/compile.js';
export { configure } from './engine/configure.js';
export { expandWildcardFields } from './engine/expand.js';
export { useTransform } from './engine/use-transform.js';
export { fromSchema } from './schema/from-schema.js';
export { MappingError } from './support/mapping-error.js';
