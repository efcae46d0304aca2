import ts from 'typescript';
import { type Claim, declaredName } from './claims.js';
import { lineAt } from './extract.js';

/** The names that instrumented code uses. `run.ts` supplies the functions. */
export const HOOK_TYPES = `
declare function $at(line: number): void;
declare function $result(claim: number, actual: unknown, shown: unknown): void;
declare function $throw(claim: number, error: unknown): void;
type $Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
`;

type Insertion = [offset: number, text: string];

function checkOf({ kind, text, statement }: Claim, id: number): Insertion[] {
  if (kind === 'throw') {
    return [
      [statement.getStart(), 'try { '],
      [statement.end, ` } catch ($error) { $throw(${id}, $error); }`],
    ];
  }
  if (kind === 'result') {
    const { expression } = statement as ts.ExpressionStatement;
    return [
      [expression.getStart(), `$result(${id}, (`],
      [expression.end, `), (${text}))`],
    ];
  }
  const name = declaredName(statement)?.text;
  const actual = ts.isTypeAliasDeclaration(statement) ? name : `typeof ${name}`;
  return [[statement.end, `; type $type${id} = [$Same<${actual}, ${text}>, ${actual}];`]];
}

/** Turns each claim into code that checks it. Every line keeps its number. */
export function instrument(source: ts.SourceFile, claims: Claim[]): string {
  const positions = source.statements.map((statement): Insertion => {
    const start = statement.getStart();
    return [start, `;$at(${lineAt(source.text, start)}); `];
  });
  return [...positions, ...claims.flatMap(checkOf)]
    .sort(([a], [b]) => a - b)
    .reduceRight((code, [at, text]) => code.slice(0, at) + text + code.slice(at), source.text);
}
