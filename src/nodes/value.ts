import { fail } from '../runtime/failure.js';
import type { Code } from './code.js';
import type { Frame, Source, Step, Value, Way } from './node.js';

/** How one field gets its value. */
export interface Pipeline {
  readonly name: string;
  readonly source: Source;
  /** The place of the field's errors. */
  readonly origin: Way;
  readonly steps: readonly Step[];
  /** The last default, with what finishes it. It also stands in after a failure. */
  readonly rescue: readonly Step[];
  /** Some step reads `rows`. */
  readonly usesRows: boolean;
}

function runRescue({ rescue, origin }: Pipeline, missing: unknown, frame: Frame): unknown {
  try {
    return rescue.reduce((value, step) => step.run(value, frame), missing);
  } catch (error) {
    return fail(error, origin.run(frame), frame.run.onError);
  }
}

function emitValue(pipeline: Pipeline, code: Code): string {
  const { name, source, origin, steps, rescue, usesRows } = pipeline;
  const { field } = code;
  field.name = name;
  const value = code.name(name);
  if (source.hasCursor) {
    field.cursor = code.declare(
      'const',
      `${name}_cursor`,
      `{ place: ${field.match ?? code.input('place')} }`,
    );
  }
  if (usesRows) field.rows = code.declare('let', `${name}_rows`, 'undefined');
  const emitAll = (list: readonly Step[]): void => {
    for (const step of list) step.emit(value, code);
  };
  let guard = (body: () => void): void => body();
  if (code.stops && origin.link && !field.match) {
    code.at(origin.link);
    code.line(
      `${steps.length || rescue.length ? 'let' : 'const'} ${value} = ${source.emit(code)};`,
    );
    emitAll(steps);
  } else {
    guard = (body) =>
      code.attempt(
        () => origin.emit(code),
        body,
        (handled) => `${value} = ${handled}`,
      );
    code.line(`let ${value};`);
    guard(() => {
      code.line(`${value} = ${source.emit(code)};`);
      emitAll(steps);
    });
  }
  if (rescue.length) code.block(`if (${value} == null)`, () => guard(() => emitAll(rescue)));
  return value;
}

export function value(pipeline: Pipeline): Value {
  const { source, origin, rescue } = pipeline;
  const read = source.run;
  const steps = pipeline.steps.map((step) => step.run);
  return {
    run(frame) {
      let outcome: unknown;
      try {
        outcome = read(frame);
        for (let index = 0; index < steps.length; index++) {
          outcome = (steps[index] as Step['run'])(outcome, frame);
        }
      } catch (error) {
        outcome = fail(error, origin.run(frame), frame.run.onError);
      }
      return outcome == null && rescue.length ? runRescue(pipeline, outcome, frame) : outcome;
    },
    emit: (code) => emitValue(pipeline, code),
  };
}

/** What a field holds in the empty form: its default, a nested empty form, or `null`. */
export function emptyValue(pipeline: Pipeline): Value {
  const { source, origin } = pipeline;
  const steps = [...pipeline.steps, ...pipeline.rescue];
  return {
    ...value(pipeline),
    run(frame) {
      let empty: unknown;
      try {
        frame.sample = source.run(frame);
        for (const step of steps) empty = (step.empty ?? step.run)(empty, frame);
      } catch (error) {
        empty = fail(error, origin.run(frame), frame.run.onError);
      }
      return empty ?? null;
    },
  };
}
