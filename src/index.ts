export { MappingError } from './support/mapping-error.js';
