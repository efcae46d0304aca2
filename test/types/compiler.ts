import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** A consumer's file. It exists only in memory, and finds packages as its neighbours do. */
const FILE = here('consumer.ts');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  paths: { fieldwright: [here('../../src/index.ts')] },
};

let text = '';
let version = 0;

const read = (name: string) => (name === FILE ? text : ts.sys.readFile(name));

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? `${version}` : ''),
  getScriptSnapshot(name) {
    const content = read(name);
    return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
  },
});

/** It follows the code, so that the code may start with a directive. */
const IMPORTS = "\n;import { fromSchema, type Input, map, type Output } from 'fieldwright';";

/** Replaces the file, which gives a fresh checker. */
function open(code: string): void {
  text = code + IMPORTS;
  version++;
}

/** Opens code that shows the cursor as `‸`, and returns that position. */
function openAtCursor(code: string): number {
  open(code.replace('‸', ''));
  return code.indexOf('‸');
}

/** What the editor offers at the cursor, sorted. */
export function completions(code: string): string[] {
  const offered = service.getCompletionsAtPosition(FILE, openAtCursor(code), {});
  return (offered?.entries ?? []).map(({ name }) => name).sort();
}

/** What the editor shows for the name at the cursor. The signature is on one line. */
export function hover(code: string) {
  const info = service.getQuickInfoAtPosition(FILE, openAtCursor(code), 2000);
  return {
    signature: ts
      .displayPartsToString(info?.displayParts)
      .replace(/\s+/g, ' ')
      .replace(/; }/g, ' }'),
    documentation: ts.displayPartsToString(info?.documentation),
    examples: (info?.tags ?? [])
      .filter(({ name }) => name === 'example')
      .map((tag) => ts.displayPartsToString(tag.text)),
  };
}

/** Each error, with the text that it underlines. */
export function errors(code: string): { at: string; message: string }[] {
  open(code);
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
    ({ start = 0, length = 0, messageText }) => ({
      at: text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }),
  );
}

function program(): ts.Program {
  const current = service.getProgram();
  if (!current) throw new Error('The language service has no program');
  return current;
}

/**
 * Checks the file alone, as `skipLibCheck` does with an installed package, and counts every
 * instantiation, also those that are made once for a project. Node's types are loaded because most
 * projects have them, and what they add to arrays makes each tuple cost more.
 */
export function measure(code: string) {
  const found = errors(`/// <reference types="node" />\n${code}`);
  return { errors: found, instantiations: program().getInstantiationCount() };
}

/** The exports of a file that must compile, as values: see `toValue`. */
export function exportedTypes(code: string): Record<string, unknown> {
  const [error] = errors(code);
  if (error) throw new Error(`${error.at.slice(0, 200)}: ${error.message}`);
  const checker = program().getTypeChecker();
  const file = program().getSourceFile(FILE);
  const module = file && checker.getSymbolAtLocation(file);
  return Object.fromEntries(
    (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
      symbol.name,
      toValue(
        checker,
        symbol.flags & ts.SymbolFlags.TypeAlias
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : checker.getTypeOfSymbol(symbol),
      ),
    ]),
  );
}

/** The one value that a type of literals, tuples and objects admits. Any other type gives its text. */
function toValue(checker: ts.TypeChecker, type: ts.Type): unknown {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  if (type.flags & ts.TypeFlags.Null) return null;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
  if (checker.isTupleType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).map((item) => toValue(checker, item));
  }
  if (type.flags & ts.TypeFlags.Object && checker.getIndexInfosOfType(type).length === 0) {
    return Object.fromEntries(
      type.getProperties().map((key) => [key.name, toValue(checker, checker.getTypeOfSymbol(key))]),
    );
  }
  return `the type ${checker.typeToString(type)}`;
}
