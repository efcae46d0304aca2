import { type ParserPlugin, parse } from '@babel/parser';
import traverseModule from '@babel/traverse';
import { child, type Path } from './syntax.js';

type Traverse = typeof traverseModule.default;

/** Node gives a CommonJS module whole, where a bundler gives its default export. */
const traverse: Traverse = traverseModule.default ?? (traverseModule as unknown as Traverse);

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'sourcePhaseImports',
];

function parseWith(source: string, file: string, decorators: ParserPlugin) {
  const plugins = [...PROPOSALS, decorators];
  if (isTypeScript(file)) plugins.push('typescript');
  // In a `.ts` file, `<T>value` is an assertion.
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  return parse(source, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    createParenthesizedExpressions: true,
    plugins,
  });
}

/** TypeScript has two kinds of decorators, and the file does not say which it uses. */
function parseFile(source: string, file: string) {
  try {
    return parseWith(source, file, 'decorators-legacy');
  } catch {
    return parseWith(source, file, 'decorators');
  }
}

/** Babel's scopes lack the names that only TypeScript declares, which hide others all the same. */
function declare(name: Path, declaration: Path): void {
  const { scope } = declaration.parentPath as Path;
  const isNew = Object.keys(name.getBindingIdentifiers()).some((one) => !scope.hasOwnBinding(one));
  if (isNew) scope.registerBinding('unknown', name, declaration);
}

/** The module's tree, with its scopes. */
export function parseModule(source: string, file: string): Path {
  let program: Path | undefined;
  traverse(parseFile(source, file), {
    Program(path) {
      program = path;
    },
    TSParameterProperty: (path) => declare(child(path, 'parameter'), path),
    TSEnumDeclaration: (path) => declare(child(path, 'id'), path),
    TSModuleDeclaration: (path) => declare(child(path, 'id'), path),
  });
  return program as Path;
}
