// The types are exported so that a generic wrapper's declaration can name them.
export type { Defaults } from '../../types/object/defaults.js';
export type { Grouped, GroupedBy, Inverted } from '../../types/object/invert.js';
export type { KeyOf, NameOf, ValueOf } from '../../types/object/keys.js';
export type { Rekeyed, RekeyedBy } from '../../types/object/map-keys.js';
export type { DeepMapped, Mapped } from '../../types/object/map-object.js';
export type { EmptyLike } from '../../types/object/transform.js';
export { defaults } from './defaults.js';
export { defaultsDeep } from './defaults-deep.js';
export { forEachRight } from './for-each-right.js';
export { invert } from './invert.js';
export { invertBy } from './invert-by.js';
export { mapKeys } from './map-keys.js';
export { mapObject } from './map-object.js';
export { mapObjectSkip } from './map-object-skip.js';
export { transform } from './transform.js';
export { withDefaults } from './with-defaults.js';
