import type { Surroundings } from './print.js';
import type { Internal } from './reading.js';
import type { Path } from './syntax.js';

const INTERNAL = "'fieldwright/internal'";

/** Every name that a module holds, in any scope. */
export function namesIn(program: Path): Set<string> {
  const names = new Set<string>();
  program.traverse({
    enter(path) {
      if (path.isIdentifier() || path.isJSXIdentifier()) names.add(path.node.name);
    },
  });
  return names;
}

/** Hands out the names that the plugin adds to a module, so that none hides or is hidden. */
export class ModuleNames implements Surroundings {
  readonly prologue: readonly string[];
  private readonly taken: Set<string>;
  private readonly imports = new Map<Internal, string>();

  constructor(
    taken: ReadonlySet<string>,
    private readonly isCommonJs: boolean,
  ) {
    this.taken = new Set(taken);
    this.prologue = isCommonJs ? ["'use strict';"] : [];
  }

  unique(hint: string): string {
    // No name in generated code holds a `$`, so none of them hides this one.
    let count = 1;
    while (this.taken.has(`${hint}$${count}`)) count++;
    this.taken.add(`${hint}$${count}`);
    return `${hint}$${count}`;
  }

  imported(name: Internal, prefersOwn = false): string {
    const isFree = prefersOwn && !this.taken.has(name);
    const local = this.imports.get(name) ?? (isFree ? name : this.unique(name));
    this.imports.set(name, local);
    return local;
  }

  /** The statement that imports what has been asked for. */
  importStatement(): string {
    if (!this.imports.size) return '';
    const list = Array.from(this.imports, ([name, local]) =>
      name === local ? name : `${name}${this.isCommonJs ? ':' : ' as'} ${local}`,
    ).join(', ');
    return this.isCommonJs
      ? `const { ${list} } = require(${INTERNAL});`
      : `import { ${list} } from ${INTERNAL};`;
  }
}
