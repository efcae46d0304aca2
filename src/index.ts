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
export { map } from './builder/map.js';
export { compile } from './engine/compile.js';
export { configure } from './engine/configure.js';
export { useTransform } from './engine/use-transform.js';
export { MappingError } from './support/mapping-error.js';
