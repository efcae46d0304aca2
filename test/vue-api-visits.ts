// Walks a list over a model, to tell what each entry meets there.
import toPath from 'lodash/toPath.js';

export const THREW = Symbol('threw');

export const isObject = (value) => typeof value === 'object' && !!value && !Array.isArray(value);
export const itemsOf = (value) => (Array.isArray(value) ? value : [value]);

const asEntry = (field) => (typeof field === 'string' ? { key: field, isText: true } : field);

/** The value at a path, and what holds it, or else where the path broke off. */
function read(start, path: string) {
  let holder = start;
  let value = start;
  for (const key of toPath(path)) {
    if (value == null) return { value: undefined, holder: value };
    holder = value;
    value = value[key];
  }
  return { value, holder };
}

/** The paths that a key stands for. A `*` that finds no container stays. */
function matchesOf(key: string, current): string[] {
  const [before, ...after] = key.split('*');
  const container = before ? read(current, before.slice(0, -1)).value : current;
  if (after.length === 0 || typeof container !== 'object' || !container) return [key];
  const names = Object.keys(container);
  return names.length === 0 ? [key] : names.map((name) => before + name + after.join('*'));
}

function mappedValue(entry, value, current, root) {
  if (!entry.mapping) return value;
  try {
    const model = entry.path || entry.scope ? value : current;
    return entry.mapping({
      model,
      originModel: root,
      key: entry.key,
      newModel: {},
      context: { name: '' },
    });
  } catch {
    return THREW;
  }
}

/**
 * A visit for each entry, object and match. `value` is what the entry reads at `match` in
 * `current`, `mapped` is that after the `mapping`, and `outer` is the enclosing entry's visit.
 */
export function* visitsOf(fields, current, root = current, outer = undefined) {
  const list = fields.map(asEntry);
  for (const entry of list) {
    const others = list.filter((other) => other !== entry);
    for (const match of matchesOf(entry.key, current)) {
      const from = entry.path ?? entry.scope;
      const { value, holder } = from ? read(root, from) : read(current, match);
      const mapped = mappedValue(entry, value, current, root);
      const visit = { entry, others, match, current, holder, value, mapped, outer };
      yield visit;
      if (!entry.fields) continue;
      for (const item of itemsOf(mapped).filter(isObject)) {
        yield* visitsOf(entry.fields, item, root, visit);
      }
    }
  }
}
