import type { Container } from '../../support/objects.js';

/** `.key`, or `[key]` with or without quotes. */
const SEGMENT = /\.((?:\\.|[^.[])*)|\[(["']?)((?:\\.|[^[\\])*?)\2\]/gs;

function parsePath(path: string): string[] {
  if (!/[[\\]/.test(path)) return path.split('.');
  return Array.from((path[0] === '[' ? path : `.${path}`).matchAll(SEGMENT), (match) =>
    ((match[1] ?? match[3]) as string).replace(/\\(.)/gs, '$1'),
  );
}

/**
 * A function that reads `path` from a value, or gives `missing` if a key is not there. A key spelled
 * like the whole path wins, and the keys in an array are taken as they are.
 */
export function pathReader(
  path: PropertyKey | readonly PropertyKey[],
  missing?: unknown,
): (value: unknown) => unknown {
  const isText = typeof path === 'string';
  const keys = isText ? parsePath(path) : [path].flat();
  return (value) => {
    if (isText && value != null && path in Object(value)) return (value as Container)[path];
    let found = value;
    for (const key of keys) {
      if (found == null) return missing;
      const holder = found as Container;
      found = holder[key as string];
      if (found === undefined && !(key in Object(holder))) return missing;
    }
    return keys.length > 0 ? found : missing;
  };
}
