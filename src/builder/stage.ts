import type { Field, FieldObject, Stage } from '../../types/field.js';
import { callbackOf } from '../engine/callback.js';
import { isGroup, works } from '../engine/planner.js';
import { parsePath, WILDCARD } from '../support/path.js';

/** A spread would do, but V8 gives its result a layout of its own, which slows down every reader. */
export const extend = <Base extends object>(base: Base, more: Partial<Base> | Stage): Base =>
  Object.assign({}, base, more);

/** Whether a step has used the field's value yet. */
export const isUsed = (field: FieldObject): boolean =>
  !!(works(field) ?? field.pipe) || 'default' in field;

/** Whether the engine, given `step` as part of `stage`, runs it after all that the stage does. */
const fitsIn = (stage: Stage, step: Stage): boolean => {
  if ('default' in stage) return false;
  // The engine's default keeps a missing value from the mapping, which only `mapPresent` wants.
  if ('default' in step) return !stage.mapping || callbackOf(stage.mapping)?.takes === 'present';
  if (step.mapping) return !works(stage);
  return !(stage.fields ?? stage.omit ?? (step.filter && stage.filter));
};

/** The field with one more step on its value: in its last stage if that keeps the order, else piped. */
export const addStep = (field: FieldObject, step: Stage): FieldObject => {
  const { key, pipe, omit = [] } = field;
  if (pipe) {
    const last = pipe.at(-1) as Stage;
    const stages = fitsIn(last, step)
      ? [...pipe.slice(0, -1), extend(last, step)]
      : [...pipe, step];
    return extend(field, { pipe: stages });
  }
  if (step.omit && key === '*' && !isUsed({ ...field, omit: undefined })) {
    return extend(field, { omit: [...omit, ...step.omit] });
  }
  // On the field itself the engine would omit matches, or run the list as a group.
  const misread = step.omit
    ? parsePath(key, '').segments.at(-1) === WILDCARD
    : step.fields && (field.path ? field.path === '.' : isGroup(step.fields));
  return extend(field, !misread && fitsIn(field, step) ? step : { pipe: [step] });
};

/** The field as a person would write it. */
export const closeField = (field: Field): Field => {
  if (typeof field === 'string' || field.scope === undefined || works(field)) return field;
  // With no work to do, the engine would read the key inside a `scope`.
  const { scope, ...rest } = field;
  return { ...rest, path: scope };
};
