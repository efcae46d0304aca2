import type { Container } from '../../support/objects.js';

/** `.key`, or `[key]` with or without quotes. */
const SEGMENT = /\.((?:\\.|[^.[])*)|\[(["']?)((?:\\.|[^[\\])*?)\2\]/gs;

function parsePath(path: string): string[] {
  if (!/[[\\]/.test(path)) return path.split('.');
  return Array.from((path[0] === '[' ? path : `.${path}`).matchAll(SEGMENT), (match) =>
    ((match[1] ?? match[3]) as string).replace(/\\(.)/gs, '$1'),
  );
}

/** A function that reads `path` from a value. A key spelled like the whole path wins. */
export function pathReader(path: PropertyKey): (value: unknown) => unknown {
  const keys = typeof path === 'string' ? parsePath(path) : [path];
  return (value) => {
    if (path in Object(value)) return (value as Container | undefined)?.[path as string];
    let found = keys.length > 0 ? value : undefined;
    for (const key of keys) found = (found as Container | undefined)?.[key as string];
    return found;
  };
}
