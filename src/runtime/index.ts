// For `import * as`. A namespace object holds on to every helper, so it must be made of this module
// and not of the list, which compiled mappers import.
export * from './helpers.js';
