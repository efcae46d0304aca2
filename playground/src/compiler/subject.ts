import type { Expression, SourceFile, Statement } from 'typescript';
import { SUBJECT } from '../sandbox/protocol.js';
import { ts } from './typescript.js';

const subjectOf = (statement: Statement): Expression | undefined => {
  if (ts.isExportAssignment(statement)) return statement.expression;
  if (ts.isFunctionDeclaration(statement)) return statement.name;
  if (ts.isVariableStatement(statement)) {
    const last = statement.declarationList.declarations.at(-1);
    return last && (ts.isIdentifier(last.name) ? last.name : last.initializer);
  }
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  // Whoever ends with `console.log(result)` wants to see the result, and not `undefined`.
  const logs = ts.isCallExpression(expression) && expression.expression.getText() === 'console.log';
  return logs ? expression.arguments.at(-1) : expression;
};

/** What the playground shows: the default export, or else the last expression or declared value. */
export function findSubject({ statements }: SourceFile): Expression | undefined {
  const exported = statements.find(ts.isExportAssignment);
  return exported?.expression ?? statements.map(subjectOf).findLast(Boolean);
}

/** The subject's file as CommonJS, which hands the subject to the sandbox. */
export function toJavaScript(subject: Expression): string {
  const { text } = subject.getSourceFile();
  const { parent } = subject;
  const isDeclared =
    (ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent)) &&
    parent.name === subject;
  const handOver = `${SUBJECT}(${subject.getText()})`;
  const marked = isDeclared
    ? `${text}\n;${handOver}`
    : `${text.slice(0, subject.getStart())} ${handOver}${text.slice(subject.end)}`;
  return ts.transpile(marked, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS });
}
