import { withoutNulls } from '../runtime/drop-nulls.js';
import { failCall } from '../runtime/failure.js';
import type { Place } from '../runtime/place.js';
import { isObject } from '../support/objects.js';
import type { Arguments, Code } from './code.js';
import { createFrame } from './frame.js';
import { eachOf, type Nesting, nest } from './nest.js';
import type { Call, Frame, List } from './node.js';

/** Maps a whole model: an object, each item of an array, or nothing. */
export interface Top {
  run(model: unknown, call: Call): unknown;
  /** Writes the body of a function that takes the model as `source`. */
  emit(code: Code): void;
}

const ROOT: Place = { isRoot: true };
const MODEL: Place = {};

const frameOf = (model: unknown, call: Call, depth: number): Frame =>
  createFrame(call, model, undefined, model, ROOT, undefined, depth);

const nestingOf = (list: List, body: List): Nesting => ({
  list,
  body,
  newRoot: true,
  keepsParent: false,
  key: 'none',
  way: { run: () => MODEL, emit: () => 'undefined' },
  hasRows: false,
});

function emitModel(nesting: Nesting, defaults: List, dropsNulls: boolean, code: Code): void {
  const model = code.input('source');
  const run = code.input('run');
  const given: Arguments = {
    source: () => model,
    root: () => model,
    place: () => code.constant('rootPlace', ROOT),
    depth: () => '1',
    run: () => run,
  };
  const finish = (value: string): string =>
    dropsNulls ? code.helper('withoutNulls', value, run, '0') : value;
  const onObject = finish(code.call(nesting.list, 'mapObject', given));
  const each = { ...given, place: () => 'undefined', depth: () => '0' };
  const onArray = finish(code.call(eachOf(nesting), 'mapEach', each));
  code.line(`if (${code.helper('isArray', model)}) return ${onArray};`);
  code.line(`if (${code.helper('isObject', model)}) return ${onObject};`);
  code.line(`return ${model} ?? ${finish(code.call(defaults, 'mapDefaults', given))};`);
}

export function top(list: List, defaults: List, dropsNulls: boolean): Top {
  const nesting = nestingOf(list, list);
  const items = nest(nesting);
  return {
    run(model, call) {
      try {
        let result = model;
        if (Array.isArray(model)) result = items.run(model, frameOf(undefined, call, 0));
        else if (isObject(model)) result = list.run(frameOf(model, call, 1));
        else if (model == null) result = defaults.run(frameOf(model, call, 1));
        return dropsNulls ? withoutNulls(result, call, 0) : result;
      } catch (error) {
        return failCall(error, call.onError);
      }
    },
    emit(code) {
      const error = code.name('error');
      code.block('try', () => emitModel(nesting, defaults, dropsNulls, code), '');
      code.block(`} catch (${error})`, () =>
        code.line(`return ${code.helper('failCall', error, `${code.input('run')}.onError`)};`),
      );
    },
  };
}

/** Gives the empty form for a whole model. */
export function emptyTop({ list, body }: Pick<Nesting, 'list' | 'body'>): Top['run'] {
  const items = nest(nestingOf(list, body));
  return (model, call) => {
    try {
      return items.empty?.(undefined, { ...frameOf(undefined, call, 0), sample: model });
    } catch (error) {
      return failCall(error, call.onError);
    }
  };
}
