import type { Diagnostic, LanguageService } from 'typescript';
import type { Problem } from '../problem.js';
import { printType } from './print-type.js';
import { type Analysis, CODE_URL } from './protocol.js';
import { resultOf } from './result-type.js';
import { findSubject, toJavaScript } from './subject.js';
import { ts } from './typescript.js';

const NOTHING_TO_SHOW = 'Nothing to show yet. End the code with a chain, such as map(data).all()';
const NEEDS_CONTEXT = 'This mapper needs a context. Call it yourself, as in toUser(data, { … }).';

const toProblem = ({ messageText, start = 0, length = 0 }: Diagnostic): Problem => ({
  message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  span: { start, end: start + length },
});

export function analyse(service: LanguageService): Analysis {
  const syntaxErrors = service.getSyntacticDiagnostics(CODE_URL);
  if (syntaxErrors.length) return { problems: syntaxErrors.map(toProblem) };

  const problems = service.getSemanticDiagnostics(CODE_URL).map(toProblem);
  const program = service.getProgram();
  const file = program?.getSourceFile(CODE_URL);
  const subject = file && findSubject(file);
  if (!program || !subject) return { problems: [...problems, { message: NOTHING_TO_SHOW }] };

  const checker = program.getTypeChecker();
  const { type, forEachItem, needsContext } = resultOf(checker, subject);
  if (needsContext) return { problems: [...problems, { message: NEEDS_CONTEXT }] };

  const printed = printType(checker, type);
  return {
    problems,
    compiled: {
      script: { code: toJavaScript(subject), forEachItem },
      type: forEachItem
        ? `type Item = ${printed};\n\ntype Result = Item[];`
        : `type Result = ${printed};`,
    },
  };
}
