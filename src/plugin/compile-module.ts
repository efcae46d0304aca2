// Compiles the chains of one module. It knows nothing of bundlers.
import MagicString, { type SourceMap } from 'magic-string';
import { type Found, findChains } from './find.js';
import { dropImports, exportCalledBy } from './imports.js';
import { ModuleNames } from './module-names.js';
import { isTypeScript, parseModule } from './parse.js';
import { type Printed, print } from './print.js';
import { Definitions, Reader } from './read.js';
import { type Definition, type Site, WrongChain } from './reading.js';
import { type Reduced, reducible } from './reuse.js';
import { Rewriter } from './rewrite.js';
import { children, definitionOf, type Path, startOf, Unreadable } from './syntax.js';

/** Something to say about a place. The line counts from 1, and the column from 0. */
export interface Note {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface Outcome {
  /** Missing where the module stays as it is. */
  readonly output?: { readonly code: string; readonly map: SourceMap } | undefined;
  readonly leftAlone: readonly Note[];
  /** A chain that its own steps refuse. */
  readonly wrong?: Note;
}

function noteAt({ node }: Path, text: string): Note {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { line, column, text };
}

/** The sites that could be printed, and the names that they have taken. */
interface Compiled {
  readonly printed: ReadonlyMap<Site, Printed>;
  readonly reduced: Reduced;
  readonly names: ModuleNames;
}

class ModuleCompiler {
  readonly leftAlone: Unreadable[] = [];
  private readonly definitions = new Definitions();

  constructor(
    private readonly program: Path,
    private readonly found: Found,
  ) {}

  run(source: string, file: string): Outcome['output'] {
    const { definitions, found } = this;
    const constants = found.constants.flatMap((binding) =>
      this.attempt(() => definitions.chain(binding, definitionOf(binding) as Path)),
    );
    const sites = found.sites.flatMap(({ path, end }) =>
      this.attempt(() => new Reader(definitions).site(path, end)),
    );
    const text = new MagicString(source);
    const rewriter = this.write(this.compile(sites, constants), text);
    for (const { path, reason } of found.others) {
      if (!rewriter.isGone(path.isCallExpression() ? (path.get('callee') as Path) : path)) {
        this.leftAlone.push(new Unreadable(path, reason));
      }
    }
    if (!text.hasChanged()) return undefined;
    // A tool that checks types after this one would find none in generated code.
    if (isTypeScript(file) && !source.startsWith('#!')) text.prepend('// @ts-nocheck\n');
    const map = text.generateMap({ source: file, includeContent: true, hires: 'boundary' });
    return { code: text.toString(), map };
  }

  private attempt<Result>(read: () => Result): Result[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.leftAlone.push(error);
      return [];
    }
  }

  /** A site that is left alone keeps its reusable chains, which changes the code of the others. */
  private compile(sites: Site[], constants: Definition[]): Compiled {
    const reduced = reducible(sites, constants);
    const names = new ModuleNames(this.program, this.isCommonJs());
    const printed = new Map(
      sites.flatMap((site) => this.attempt(() => [site, print(site, reduced, names)] as const)),
    );
    if (printed.size === sites.length) return { printed, reduced, names };
    return this.compile([...printed.keys()], constants);
  }

  private isCommonJs(): boolean {
    return this.found.starts.some((start) => exportCalledBy(start)?.by === 'require');
  }

  private write({ printed, reduced, names }: Compiled, text: MagicString): Rewriter {
    const rewriter = new Rewriter(text, reduced, names);
    for (const [site, { name, source }] of printed) {
      rewriter.replace(site, `${site.end === 'build' ? '/* @__PURE__ */ ' : ''}${name}(`, ')');
      text.append(`\n${source}\n`);
    }
    for (const definition of reduced.values()) rewriter.replace(definition, '[', ']');
    if (!text.hasChanged()) return rewriter;
    dropImports(this.program, (use) => rewriter.isGone(use), text);
    text.appendLeft(startOf(children(this.program, 'body')[0] as Path), names.importStatement());
    return rewriter;
  }
}

const keyOf = ({ line, column, text }: Note): string => `${line}:${column} ${text}`;

/** In the order of the text. Chains that share a part would each name its fault. */
function notesOf(faults: readonly Unreadable[]): Note[] {
  const notes = faults.map(({ path, message }) => noteAt(path, message));
  const distinct = new Map(notes.map((note) => [keyOf(note), note]));
  return [...distinct.values()].sort((one, other) => one.line - other.line);
}

function unparsed(error: unknown): Outcome {
  const { loc, message } = error as Error & { loc?: Note };
  const text = `the file cannot be read: ${message}`;
  return { leftAlone: [{ line: loc?.line ?? 1, column: loc?.column ?? 0, text }] };
}

/** `file` tells the language by its extension, and is named in the source map. */
export function compileModule(source: string, file: string): Outcome {
  let program: Path;
  try {
    program = parseModule(source, file);
  } catch (error) {
    // The bundler may know more syntax, and otherwise has the better message.
    return unparsed(error);
  }
  try {
    const compiler = new ModuleCompiler(program, findChains(program));
    const output = compiler.run(source, file);
    return { output, leftAlone: notesOf(compiler.leftAlone) };
  } catch (error) {
    if (error instanceof RangeError) return unparsed(error);
    if (!(error instanceof WrongChain)) throw error;
    return { leftAlone: [], wrong: noteAt(error.path, error.message) };
  }
}
