import { copy } from '../../support/copy.js';
import type { Key } from '../../support/path.js';
import type { Shape } from '../../support/shape.js';
import { shapeCode } from '../jit.js';
import { NEEDS_FORMAT, objectCode, quote, refer } from './source.js';

/** Each name of the copy, with the code for its value. */
const propertiesOf = ({ names }: Shape, read: (index: number) => string): [Key, string][] =>
  names.flatMap((name, index) => (name === undefined ? [] : [[name, read(index)]]));

/** A function that makes an object of this shape from its values. */
export const buildFunction = (shape: Shape): string =>
  `(v){return ${objectCode(propertiesOf(shape, (index) => `v[${index}]`))}}`;

/** A function that copies an object of this shape, and then the objects in it, as `copy` does. */
export const deepCopyFunction = (shape: Shape): string => {
  const properties = propertiesOf(shape, (index) => `c[${quote(shape.ownKeys[index] as Key)}]`);
  const below = properties.map(
    ([name]) =>
      `v=o[${quote(name)}];if${NEEDS_FORMAT}o[${quote(name)}]=${refer(copy)}(v,n,d,${refer(shapeCode)});`,
  );
  return `(c,m,n,d){let v;const o=${objectCode(properties)};m.set(c,o);${below.join('')}return o}`;
};
