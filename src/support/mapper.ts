import type { IContext } from '../../types/field.js';

/** A built function, as the engine sees it. */
export type MapModel = (model: unknown, context?: IContext) => unknown;

/** A registered symbol, since a mapper may come from the package's other build. */
const MAPPER: unique symbol = /* @__PURE__ */ Symbol.for('fieldwright.mapper');

/** Marks a built function, so that `.fields()` tells it from a callback that describes a chain. */
export function asMapper<Built extends MapModel>(built: Built): Built {
  (built as { [MAPPER]?: true })[MAPPER] = true;
  return built;
}

export const isMapper = (value: unknown): value is MapModel =>
  typeof value === 'function' && MAPPER in value;
