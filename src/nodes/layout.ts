// The usual result is one object literal. This works out which members fit in it, and writes it.
import { type Code, member, objectLiteral } from './code.js';
import type { Entries, EntryValues } from './node.js';

/** The keys of a literal, each with its variable or the keys nested in it. */
type Layout = Map<string, Layout | string>;

function add(layout: Layout, [name, ...below]: readonly string[], variable: string): boolean {
  const taken = layout.get(name as string);
  if (typeof taken === 'string' || (taken && !below.length)) return false;
  const inner = below.length ? (taken ?? new Map()) : variable;
  layout.set(name as string, inner);
  return typeof inner === 'string' || add(inner, below, variable);
}

/** The members from the start on that each have keys of their own. */
export function leadingEntries(all: readonly (Entries | undefined)[]): Entries[] {
  const layout: Layout = new Map();
  const end = all.findIndex((entries) => !entries?.paths.every((path) => add(layout, path, '')));
  return all.slice(0, end < 0 ? undefined : end) as Entries[];
}

const literalOf = (layout: Layout): string =>
  objectLiteral(
    Array.from(layout, ([name, inner]) => [
      name,
      typeof inner === 'string' ? inner : literalOf(inner),
    ]),
  );

/** Writes the values that are there, one by one. */
export function emitStores(paths: Entries['paths'], computed: EntryValues, code: Code): void {
  for (const [index, path] of paths.entries()) {
    const value = computed.values[index];
    const target = path.reduce(
      (holder, name, level) => member(level ? `(${holder} ??= {})` : holder, name),
      code.result(),
    );
    code.line(`if (${value} !== undefined) ${target} = ${value};`);
  }
  computed.emitRest?.();
}

/** Computes the members and starts the result with them. With `returns`, the literal ends the function. */
export function emitLiteral(leading: readonly Entries[], returns: boolean, code: Code): void {
  const layout: Layout = new Map();
  const computed = leading.map((entries) => {
    const own = entries.emit();
    for (const [index, path] of entries.paths.entries())
      add(layout, path, own.values[index] as string);
    return own;
  });
  // A missing value must write no key.
  const complete = computed.flatMap(({ values }) =>
    values.map((value) => `${value} !== undefined`),
  );
  const emitKeyByKey = (): void => {
    for (const [index, entries] of leading.entries()) {
      emitStores(entries.paths, computed[index] as EntryValues, code);
    }
  };
  if (returns) {
    code.block(`if (${complete.join(' && ')})`, () => code.line(`return ${literalOf(layout)};`));
    code.result();
    emitKeyByKey();
  } else {
    const isComplete = code.declare('const', 'isComplete', complete.join(' && '));
    code.result(`${isComplete} ? ${literalOf(layout)} : {}`);
    code.block(`if (!${isComplete})`, emitKeyByKey);
  }
}
