import type { Expression, Signature, Type, TypeChecker } from 'typescript';
import { ts } from './typescript.js';

interface Result {
  /** With `forEachItem`, the type of one item of the result. */
  type: Type;
  /** The data is a list, and the subject maps one item of it. */
  forEachItem: boolean;
  needsContext: boolean;
}

const methodOf = (checker: TypeChecker, type: Type, name: string): Signature | undefined => {
  const method = type.getProperty(name);
  return method && checker.getTypeOfSymbol(method).getCallSignatures()[0];
};

const dataIsList = (checker: TypeChecker): boolean => {
  const data = checker.resolveName('data', undefined, ts.SymbolFlags.Variable, false);
  return !!data && checker.isArrayType(checker.getTypeOfSymbol(data));
};

function resultOfCall(checker: TypeChecker, mapper: Signature): Result {
  const [source, context] = mapper.parameters;
  const input = source && checker.getTypeOfSymbol(source);
  const item = checker.resolveName('Source', undefined, ts.SymbolFlags.TypeAlias, false);
  const takesItem = !!item && input === checker.getDeclaredTypeOfSymbol(item);
  const takesList =
    !takesItem && !!input && checker.isArrayLikeType(input) && !(input.flags & ts.TypeFlags.Any);
  const declared = context?.valueDeclaration;
  return {
    type: mapper.getReturnType(),
    forEachItem: dataIsList(checker) && !takesList,
    needsContext:
      !!declared &&
      ts.isParameter(declared) &&
      !declared.dotDotDotToken &&
      !checker.isOptionalParameter(declared),
  };
}

/** The type of what sandbox/finish.ts makes of the subject. */
export function resultOf(checker: TypeChecker, subject: Expression): Result {
  const written = checker.getTypeAtLocation(subject);
  const type = checker.getAwaitedType(written) ?? written;
  const isChain = !!methodOf(checker, type, 'toFields');
  const value = isChain ? methodOf(checker, type, 'value') : undefined;
  if (value) return { type: value.getReturnType(), forEachItem: false, needsContext: false };

  const built = isChain ? methodOf(checker, type, 'build')?.getReturnType() : type;
  const mapper = built?.getCallSignatures()[0];
  if (mapper) return resultOfCall(checker, mapper);

  return { type, forEachItem: false, needsContext: false };
}
