import { fail } from '../runtime/failure.js';
import { putNamed, type Route } from '../runtime/write.js';
import { type Code, member } from './code.js';
import type { Entries, Member, Value, Way } from './node.js';

export interface Assignment {
  readonly value: Value;
  /** The keys to write, already spelled, if all are plain names that a literal can hold. */
  readonly names: readonly string[] | undefined;
  /** A `mapping` sees the result so far, which must then exist. */
  readonly seesResult: boolean;
}

const entriesOf = ({ value, names, seesResult }: Assignment, code: Code): Entries | undefined =>
  names && !seesResult
    ? { paths: [names], emit: () => ({ values: [value.emit(code)] }) }
    : undefined;

/** Writes a value under one key of the result. */
export function assign(assignment: Assignment, name: string): Member {
  const evaluate = assignment.value.run;
  return {
    run(frame) {
      const value = evaluate(frame);
      if (value !== undefined) frame.result[name] = value;
    },
    emit(code) {
      const value = assignment.value.emit(code);
      code.line(`if (${value} !== undefined) ${member(code.result(), name)} = ${value};`);
    },
    entries: (code) => entriesOf(assignment, code),
  };
}

/** Writes a value at a path of the result. A failure to write counts as the field's, at `way`. */
export function assignPath(assignment: Assignment, route: Route, way: Way): Member {
  const evaluate = assignment.value.run;
  return {
    run(frame) {
      const value = evaluate(frame);
      try {
        putNamed(route, value, frame);
      } catch (error) {
        fail(error, way.run(frame), frame.run.onError);
      }
    },
    emit(code) {
      const value = assignment.value.emit(code);
      const given = [code.constant(`${code.field.name}_route`, route), value, code.output()];
      code.attempt(
        () => way.emit(code),
        () => code.line(`${code.helper('putNamed', ...given)};`),
      );
    },
    entries: (code) => entriesOf(assignment, code),
  };
}
