import { format, type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH } from '../limits.js';
import type { Problem } from '../problem.js';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Unexpected text. Keys and strings need double quotes.',
  InvalidNumberFormat: 'This is not a number.',
  PropertyNameExpected: 'Expected a key in double quotes. JSON allows no comma after the last one.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected a colon after the key.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected a closing }.',
  CloseBracketExpected: 'Expected a closing ].',
  EndOfFileExpected: 'Expected the end. To give several values, put them in [ ].',
  InvalidCommentToken: 'JSON allows no comments.',
  UnexpectedEndOfString: 'This string has no closing quote.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: 'A \\u needs four hexadecimal digits.',
  InvalidEscapeCharacter: 'This string has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This string has a tab or another control character. Escape it.',
};

/** `JSON.parse` words its errors differently in each browser, and often without a place. */
function findProblem(text: string): Problem | undefined {
  let problem: Problem | undefined;
  let depth = 0;
  const stop = (message: string, start: number, length: number): never => {
    problem = { message, span: { start, end: start + length } };
    throw problem;
  };
  const enter = (start: number): void => {
    if (++depth > MAX_DEPTH) stop(`Nested more than ${MAX_DEPTH} levels deep.`, start, 1);
  };
  const leave = (): void => {
    depth--;
  };
  const onError = (code: ParseErrorCode, start: number, length: number): void =>
    stop(CAUSES[printParseErrorCode(code)] ?? 'This is not JSON.', start, length);
  try {
    visit(
      text,
      { onError, onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave },
      { disallowComments: true },
    );
  } catch (thrown) {
    if (thrown !== problem) throw thrown;
  }
  return problem;
}

export function readJson(
  text: string,
): { value: unknown; problem?: undefined } | { problem: Problem } {
  if (!text.trim()) return { problem: { message: 'Paste some JSON here.' } };
  const problem = findProblem(text);
  if (problem) return { problem };
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { problem: { message: (error as SyntaxError).message } };
  }
}

/** Changes only white space, so long numbers keep their digits. Gives up past `maxLength`. */
export function indentJson(text: string, maxLength: number): string | undefined {
  let indented = '';
  let end = 0;
  for (const edit of format(text, undefined, { insertSpaces: true, tabSize: 2, eol: '\n' })) {
    indented += text.slice(end, edit.offset) + edit.content;
    end = edit.offset + edit.length;
    if (indented.length > maxLength) return undefined;
  }
  return indented + text.slice(end);
}
