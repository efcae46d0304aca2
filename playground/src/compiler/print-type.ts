import type { Symbol as Member, Type, TypeChecker, TypeReference } from 'typescript';
import { block, keyText } from './type-text.js';
import { ts } from './typescript.js';

/** A recursive type can unfold without end. */
const MAX_MEMBERS = 5000;
const MAX_DEPTH = 40;

interface Printer {
  checker: TypeChecker;
  enclosing: Type[];
  members: number;
}

const asWritten = ({ checker }: Printer, type: Type): string =>
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType | ts.TypeFormatFlags.NoTruncation,
  );

/** A `Date` or a class is known by its name, and a function by its signature. */
const isPlainObject = (type: Type): boolean => {
  if (type.isIntersection()) return type.types.every(isPlainObject);
  if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length) return false;
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return true;
  return (
    !(symbol.flags & ts.SymbolFlags.Class) &&
    !symbol.declarations?.some((node) => node.getSourceFile().hasNoDefaultLib)
  );
};

function alternatives(printer: Printer, type: Type, optional = false): string[] {
  if (!type.isUnion()) return [print(printer, type)];
  const texts = new Set(type.types.map((member) => print(printer, member)));
  if (optional) texts.delete('undefined');
  const isBoolean = texts.has('true') && texts.has('false');
  const rank = (text: string): number => ['null', 'undefined'].indexOf(text);
  return [...texts]
    .filter((text) => !isBoolean || text !== 'false')
    .map((text) => (isBoolean && text === 'true' ? 'boolean' : text))
    .sort((a, b) => rank(a) - rank(b));
}

function printMember(printer: Printer, member: Member): string {
  printer.members++;
  const optional = !!(member.flags & ts.SymbolFlags.Optional);
  const type = alternatives(printer, printer.checker.getTypeOfSymbol(member), optional);
  return `${keyText(member.name)}${optional ? '?' : ''}: ${type.join(' | ')}`;
}

function printList(printer: Printer, list: TypeReference): string {
  const [element = list] = printer.checker.getTypeArguments(list);
  const texts = alternatives(printer, element);
  const prefix = list.symbol.name === 'ReadonlyArray' ? 'readonly ' : '';
  const text = texts.join(' | ');
  const needsParentheses = texts.length > 1 || /^(readonly |\(.*=>)/.test(text);
  return needsParentheses ? `${prefix}(${text})[]` : `${prefix}${text}[]`;
}

function printObject(printer: Printer, type: Type): string {
  const { checker } = printer;
  if (checker.isArrayType(type)) return printList(printer, type as TypeReference);
  return block([
    ...checker
      .getIndexInfosOfType(type)
      .map((index) => `[key: ${print(printer, index.keyType)}]: ${print(printer, index.type)}`),
    ...checker.getPropertiesOfType(type).map((member) => printMember(printer, member)),
  ]);
}

function print(printer: Printer, type: Type): string {
  const { checker, enclosing } = printer;
  if (type.isUnion()) return alternatives(printer, type).join(' | ');
  const unfolds = checker.isArrayType(type) || (isPlainObject(type) && !checker.isTupleType(type));
  if (!unfolds) return asWritten(printer, type);
  if (enclosing.includes(type)) return '{ /* recursive */ }';
  if (enclosing.length > MAX_DEPTH || printer.members > MAX_MEMBERS) return '{ /* … */ }';
  enclosing.push(type);
  const text = printObject(printer, type);
  enclosing.pop();
  return text;
}

/** The type with every alias unfolded. The compiler's own printer keeps aliases, and one line. */
export const printType = (checker: TypeChecker, type: Type): string =>
  print({ checker, enclosing: [], members: 0 }, type);
