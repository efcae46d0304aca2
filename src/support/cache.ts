const MAX_ENTRIES = 4096;
const MAX_KEY_LENGTH = 64;

/** Looks `key` up, or computes it. Data can fill these caches, so they are bounded. */
export function remember<Value>(
  cache: Map<string, Value>,
  key: string,
  compute: (key: string) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute(key);
    if (cache.size >= MAX_ENTRIES) cache.clear();
    if (key.length <= MAX_KEY_LENGTH) cache.set(key, value);
  }
  return value;
}
