import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { type Claim, descendants, type Problem, parse, readClaims } from './claims.js';
import type { Example } from './extract.js';
import { HOOK_TYPES, instrument } from './instrument.js';

export const root = join(dirname(fileURLToPath(import.meta.url)), '../..');

/** An example as a module that checks its own claims, and what the compiler has against it. */
export interface Compiled {
  code: string;
  claims: Claim[];
  problems: Problem[];
}

const ENTRIES = {
  fieldwright: join(root, 'src/index.ts'),
  'fieldwright/object': join(root, 'src/object/index.ts'),
};

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, file]) => [name, [file]])),
};

const parsed = new Map<string, ts.SourceFile | undefined>();

function createProgram(files: string[], inMemory = new Map<string, string>()): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile, readFile } = host;
  // An example in `types/` may show a type that its file keeps to itself.
  host.readFile = (name) =>
    name.startsWith(join(root, 'types'))
      ? readFile(name)?.replace(/^type /gm, 'export type ')
      : readFile(name);
  host.getSourceFile = (name, version) => {
    const text = inMemory.get(name);
    if (text !== undefined) return ts.createSourceFile(name, text, version, true);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  return ts.createProgram([...files, ...inMemory.keys()], OPTIONS, host);
}

function exportsOf(program: ts.Program, file: string): string[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const symbol = source && checker.getSymbolAtLocation(source);
  return symbol ? checker.getExportsOfModule(symbol).map(({ name }) => name) : [];
}

/** Imports what a JSDoc example uses of the package and of its own file, and does not declare. */
function importsFor(example: Example, source: ts.SourceFile, library: ts.Program): string {
  const own = join(root, example.file);
  const modules = Object.entries(ENTRIES);
  modules[example.file.startsWith('types/') ? 'unshift' : 'push']([own.replace(/ts$/, 'js'), own]);

  const names = descendants(source).filter(ts.isIdentifier);
  const wanted = new Set(names.map(({ text }) => text));
  for (const name of names.filter(isDeclaredAtTop)) wanted.delete(name.text);

  return modules
    .map(([specifier, file]) => {
      const used = exportsOf(library, file).filter((name) => wanted.delete(name));
      return used.length > 0 ? `import { ${used} } from ${JSON.stringify(specifier)};` : '';
    })
    .join('');
}

function isDeclaredAtTop(name: ts.Identifier): boolean {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return false;
  if (ts.isImportSpecifier(parent) || ts.isImportClause(parent)) return true;
  const statement = ts.isVariableDeclaration(parent) ? parent.parent.parent : parent;
  return ts.isSourceFile(statement.parent);
}

/** `// @ts-expect-error "text"` shows a part of the message, so the error has to come through. */
const SHOWN_ERROR = /\/\/ @ts-expect-error "(.*)"$/gm;

function compilerProblems(program: ts.Program, file: ts.SourceFile, written: string): Problem[] {
  let problems = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(({ start = 0, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  for (const [index, text] of written.split('\n').entries()) {
    const shown = [...text.matchAll(SHOWN_ERROR)][0]?.[1];
    if (shown === undefined) continue;
    const line = index + 2;
    const others = problems.filter((it) => it.line !== line || !it.message.includes(shown));
    problems =
      others.length < problems.length
        ? others
        : [...others, { line, message: `No compile error says "${shown}".` }];
  }
  return problems;
}

function typeProblems(checker: ts.TypeChecker, file: ts.SourceFile, claims: Claim[]): Problem[] {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  return descendants(file)
    .filter(ts.isTypeAliasDeclaration)
    .filter(({ name }) => name.text.startsWith('$type'))
    .flatMap(({ name, type }) => {
      const [same, actual] = (type as ts.TupleTypeNode).elements.map((element) =>
        checker.typeToString(checker.getTypeFromTypeNode(element), undefined, flags),
      );
      const { line, text } = claims[Number(name.text.slice('$type'.length))];
      return same === 'true' ? [] : [{ line, message: `The type is ${actual}, not ${text}` }];
    });
}

/** Compiles all examples in one program, against the types in `src` and `types`. */
export function compileExamples(examples: Example[]): Compiled[] {
  const inJsDoc = ({ file }: Example): boolean => !file.endsWith('.md');
  const documented = examples.filter(inJsDoc).map(({ file }) => join(root, file));
  const library = createProgram([...Object.values(ENTRIES), ...documented]);

  const modules = examples.map((example, index) => {
    const source = parse(example.code.replace(SHOWN_ERROR, ''));
    const { claims, problems } = readClaims(source);
    const imports = inJsDoc(example) ? importsFor(example, source, library) : '';
    const name = join(root, `test/docs/example-${index}.ts`);
    return { name, example, claims, problems, code: imports + instrument(source, claims) };
  });

  const inMemory = new Map(modules.map(({ name, code }) => [name, code]));
  const program = createProgram([], inMemory.set(join(root, 'test/docs/hooks.d.ts'), HOOK_TYPES));

  return modules.map(({ name, example, code, claims, problems }) => {
    const file = program.getSourceFile(name) as ts.SourceFile;
    if (example.typed) problems.push(...compilerProblems(program, file, example.code));
    problems.push(...typeProblems(program.getTypeChecker(), file, claims));
    return { code, claims, problems };
  });
}
