// `fieldwright/internal`: what the code that the plugin writes imports. It is not for direct use,
// and changes with any version.
export { undoCopy, undoPresent } from './chain/undo.js';
export { schemaParts } from './plugin/schema-parts.js';
export {
  checkedCallback,
  checkedContext,
  checkedFilter,
  checkedInverse,
  valuesOfChain,
} from './plugin/values.js';
export { clone } from './runtime/copy.js';
export * from './runtime/helpers.js';
export { asMapper } from './support/mapper.js';
export { toValue } from './support/ref.js';
