import ts from 'typescript';
import { lineAt } from './extract.js';

/** What a comment says about the statement before it. `line` counts within the example, from 1. */
export interface Claim {
  kind: 'result' | 'throw' | 'type';
  text: string;
  line: number;
  statement: ts.Statement;
}

export interface Problem {
  line: number;
  message: string;
}

const MARKERS = [
  ['result', /^\/\/ *=>/],
  ['throw', /^\/\/ *throws (?=\w*Error\b)/],
  ['type', /^\/\/:/],
] as const;

const markerOf = (comment: string) => MARKERS.find(([, pattern]) => pattern.test(comment));

export const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

export function descendants(node: ts.Node): ts.Node[] {
  return node
    .getChildren()
    .filter((child) => !ts.isJSDoc(child))
    .flatMap((child) => [child, ...descendants(child)]);
}

const parses = (code: string): boolean =>
  ts.transpileModule(code, { reportDiagnostics: true }).diagnostics?.length === 0;

/** A claim goes on over the comments below it for as long as they read as a part of it. */
function wholeText(kind: Claim['kind'], lines: string[]): string | undefined {
  if (kind === 'throw') {
    const end = lines.findIndex((line, index) => index > 0 && !line.startsWith('  '));
    return (end === -1 ? lines : lines.slice(0, end)).map((line) => line.trim()).join(' ');
  }
  for (let count = lines.length; count > 0; count--) {
    const text = lines.slice(0, count).join(' ').trim().replace(/;$/, '');
    if (parses(kind === 'type' ? `type T = (${text});` : `(${text});`)) return text;
  }
  return undefined;
}

/** The name whose type a `//:` comment shows. */
export function declaredName(statement: ts.Statement): ts.Identifier | undefined {
  if (ts.isTypeAliasDeclaration(statement)) return statement.name;
  if (!ts.isVariableStatement(statement)) return undefined;
  const [only, ...others] = statement.declarationList.declarations;
  return others.length === 0 && ts.isIdentifier(only.name) ? only.name : undefined;
}

const FOLLOWS = {
  result: ['an expression statement', ts.isExpressionStatement],
  throw: ['a statement', () => true],
  type: ['the declaration of one name', declaredName],
} as const;

/** The `//` comments between a token and the next one. */
function commentsAfter(code: string, end: number): { text: string; line: number }[] {
  const ranges = [
    ...(end === 0 ? [] : (ts.getTrailingCommentRanges(code, end) ?? [])),
    ...(ts.getLeadingCommentRanges(code, end) ?? []),
  ];
  return ranges.map(({ pos, end }) => ({ text: code.slice(pos, end), line: lineAt(code, pos) }));
}

/** Reads an example's claims. One that cannot be checked is a problem, so that none is passed over. */
export function readClaims(source: ts.SourceFile): { claims: Claim[]; problems: Problem[] } {
  const claims: Claim[] = [];
  const problems: Problem[] = [];
  const nodes = descendants(source);
  const statements = nodes.filter(ts.isStatement);

  for (const end of new Set([0, ...nodes.map((node) => node.end)])) {
    const comments = commentsAfter(source.text, end);
    for (const [index, { text: comment, line }] of comments.entries()) {
      const marker = markerOf(comment);
      if (!marker) continue;
      const [kind, pattern] = marker;
      const lines = [comment.replace(pattern, '')];
      for (const next of comments.slice(index + 1)) {
        if (next.line !== line + lines.length || markerOf(next.text)) break;
        lines.push(next.text.slice('//'.length));
      }

      const [place, fits] = FOLLOWS[kind];
      const statement = statements.findLast((node) => node.end === end);
      const text = wholeText(kind, lines);
      if (!statement || !fits(statement)) {
        problems.push({ line, message: `A shown ${kind} must follow ${place}.` });
      } else if (text === undefined) {
        problems.push({ line, message: `The shown ${kind} does not parse: ${comment}` });
      } else {
        claims.push({ kind, text, line, statement });
      }
    }
  }
  return { claims, problems };
}
