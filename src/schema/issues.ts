import type { SchemaIssue } from '../../types/standard-schema.js';
import { MappingError } from '../support/mapping-error.js';
import { describePlace, type Key } from '../support/path.js';

/** A thousand bad rows would drown the message. `issues` holds them all. */
const ISSUES_IN_MESSAGE = 10;

// `Array.from`, because ArkType's paths are a subclass of Array.
const pathOf = ({ path = [] }: SchemaIssue): Key[] =>
  Array.from(path, (step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });

/** The error for an input that a schema refused. */
export function invalidInput(issues: readonly SchemaIssue[]): MappingError {
  const shown = Array.from(issues).slice(0, ISSUES_IN_MESSAGE);
  const lines = shown.map((issue) => `${describePlace(pathOf(issue))}: ${issue.message}`);
  if (issues.length > shown.length) lines.push(`and ${issues.length - shown.length} more`);
  const error = new MappingError(
    `Invalid input at ${lines.join('; ')}`,
    shown[0] && pathOf(shown[0]),
  );
  return Object.assign(error, { issues });
}
