/**
 * The object behind Vue's proxies, by which two views of one object are known to be one. A proxy
 * answers for `__v_raw` without having it, unlike data with that key.
 */
export function rawOf(value: unknown): unknown {
  try {
    const raw = (value as { __v_raw?: unknown } | undefined)?.__v_raw;
    return raw && !('__v_raw' in (value as object)) ? rawOf(raw) : value;
  } catch {
    // A strict proxy throws on a missing key.
    return value;
  }
}
