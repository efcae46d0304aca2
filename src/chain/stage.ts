import type { Field, FieldObject, Stage } from '../../types/field.js';
import { isGroup, works } from '../plan/reading.js';
import { callbackOf } from '../support/callback.js';
import { parsePath } from '../support/parse-path.js';
import { WILDCARD } from '../support/path.js';

/** Whether a step has used the field's value yet. */
export const isUsed = (field: FieldObject): boolean =>
  works(field) || !!(field.pipe ?? field.required) || 'default' in field;

/** Whether the engine, given `step` as part of `stage`, runs it after all that the stage does. */
function fitsIn(stage: Stage, step: Stage): boolean {
  if ('default' in stage) return false;
  // The engine's default keeps a missing value from the mapping, which only `mapPresent` wants.
  if ('default' in step) return !stage.mapping || callbackOf(stage.mapping)?.takes === 'present';
  if (step.mapping ?? step.required) return !works(stage);
  return !(stage.mapper ?? stage.fields ?? stage.omit ?? (step.filter && stage.filter));
}

/** Whether the engine would read the step, on the field itself, as an omit of matches or as a group. */
function wouldBeMisread({ key, path }: FieldObject, step: Stage): boolean {
  if (step.omit) return parsePath(key, '').segments.slice(-1)[0] === WILDCARD;
  return !!step.fields && (path ? path === '.' : isGroup(step.fields));
}

/** The field with one more step on its value: in its last stage if that keeps the order, else piped. */
export function addStep(field: FieldObject, step: Stage): FieldObject {
  const { key, pipe, omit = [] } = field;
  if (pipe) {
    const last = pipe[pipe.length - 1] as Stage;
    const stages = fitsIn(last, step)
      ? [...pipe.slice(0, -1), { ...last, ...step }]
      : [...pipe, step];
    return { ...field, pipe: stages };
  }
  if (step.omit && key === '*' && !isUsed({ ...field, omit: undefined })) {
    return { ...field, omit: [...omit, ...step.omit] };
  }
  const fits = !wouldBeMisread(field, step) && fitsIn(field, step);
  return fits ? { ...field, ...step } : { ...field, pipe: [step] };
}

/** The field as a person would write it. */
export function closeField(field: Field): Field {
  if (typeof field === 'string' || field.scope === undefined || works(field)) return field;
  // With no work to do, the engine would read the key inside a `scope`.
  const { scope, ...rest } = field;
  return { ...rest, path: scope };
}
