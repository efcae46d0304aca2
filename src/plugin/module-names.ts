import type { Surroundings } from './print.js';
import type { Internal } from './reading.js';
import type { Path } from './syntax.js';

const INTERNAL = "'fieldwright/internal'";

/** Generated code may name these, and so may a module: some libraries export an `Object`. */
const GLOBALS = ['Array', 'Object', 'String', 'Number', 'Map', 'Set', 'Symbol', 'TypeError'];

/** Every name that a module holds, in any scope. */
function namesIn(program: Path): Set<string> {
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
    program: Path,
    private readonly isCommonJs: boolean,
  ) {
    this.taken = namesIn(program);
    const hidden = GLOBALS.filter((name) => program.scope.hasOwnBinding(name));
    this.prologue = [
      ...(isCommonJs ? ["'use strict';"] : []),
      ...(hidden.length ? [`const { ${hidden.join(', ')} } = globalThis;`] : []),
    ];
  }

  unique(hint: string): string {
    // No name in generated code holds a `$`, so none of them hides this one.
    let count = 1;
    while (this.taken.has(`${hint}$${count}`)) count++;
    this.taken.add(`${hint}$${count}`);
    return `${hint}$${count}`;
  }

  imported(name: Internal): string {
    const local = this.imports.get(name) ?? this.unique(name);
    this.imports.set(name, local);
    return local;
  }

  /** The statement that imports what has been asked for. */
  importStatement(): string {
    if (!this.imports.size) return '';
    const as = this.isCommonJs ? ':' : ' as';
    const list = Array.from(this.imports, ([name, local]) => `${name}${as} ${local}`).join(', ');
    return this.isCommonJs
      ? `const { ${list} } = require(${INTERNAL});`
      : `import { ${list} } from ${INTERNAL};`;
  }
}
