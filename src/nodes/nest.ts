import type { Place } from '../runtime/place.js';
import { checkDepth } from '../support/depth.js';
import { arrayLike, isObject } from '../support/objects.js';
import { type Arguments, type Callee, type Code, sameInputs } from './code.js';
import { createFrame } from './frame.js';
import type { Frame, List, Step, Way } from './node.js';

/** A list, and how to enter it. */
export interface Nesting {
  readonly list: List;
  /** The same list without its `start`. */
  readonly body: List;
  /** Each object is the root of the list. */
  readonly newRoot: boolean;
  /** Whether the object takes the enclosing one's place, and so its parent. A group may. */
  readonly keepsParent: boolean | 'if it stays';
  /** What the list's callbacks get as `key`: the field's match, the outer list's key, or none. */
  readonly key: 'match' | 'outer' | 'none';
  readonly way: Way;
  readonly hasRows: boolean;
}

/** The frame for one object. `arrays` counts the arrays within arrays on the way to it. */
function enter(nesting: Nesting, outer: Frame, item: unknown, place: Place, arrays: number): Frame {
  const { run, current, parent, root, match } = outer;
  const key =
    nesting.key === 'match' ? `${match?.match}` : nesting.key === 'outer' ? outer.key : undefined;
  const depth = outer.depth + arrays + 1;
  if (!nesting.list.isSettled) run.warm?.(nesting.list, run);
  if (nesting.newRoot) {
    return createFrame(run, item, undefined, item, { up: place, isRoot: true }, key, depth);
  }
  const keepsParent = nesting.keepsParent === true || place === outer.place;
  return createFrame(run, item, keepsParent ? parent : current, root, place, key, depth);
}

function mapEach(
  nesting: Nesting,
  outer: Frame,
  items: unknown[],
  place: Place,
  arrays: number,
): unknown[] {
  checkDepth(outer.depth + arrays);
  const rows = nesting.hasRows && !arrays ? outer.rows : undefined;
  const results = arrayLike(items);
  for (let index = 0; index < results.length; index++) {
    const item = items[index];
    results[index] = item;
    if (!isObject(item)) continue;
    const at = rows?.[index] ?? { up: place, match: index };
    results[index] = Array.isArray(item)
      ? mapEach(nesting, outer, item, at, arrays + 1)
      : nesting.list.run(enter(nesting, outer, item, at, arrays));
  }
  return results;
}

/** The call that maps one object. `given` is for a list that has no root of its own. */
function emitEnter(nesting: Nesting, code: Code, item: string, given: Arguments): string {
  const inputs: Arguments = {
    ...given,
    source: () => item,
    depth: () => `${code.input('depth')} + 1`,
  };
  if (nesting.newRoot) {
    inputs.parent = () => 'undefined';
    inputs.root = () => item;
    inputs.place = () => `{ up: ${given.place?.()}, isRoot: true }`;
  }
  return code.call(nesting.list, `map_${code.field.name}`, inputs);
}

function emitEach(nesting: Nesting, code: Code): void {
  const depth = code.input('depth');
  const items = code.input('source');
  const results = code.declare('const', 'results', code.helper('arrayLike', items));
  const index = code.name('index');
  code.block(`for (let ${index} = 0; ${index} < ${results}.length; ${index}++)`, () => {
    const item = code.declare('const', 'item', `${items}[${index}]`);
    code.line(`${results}[${index}] = ${item};`);
    code.line(`if (!${code.helper('isObject', item)}) continue;`);
    const row = nesting.hasRows ? `${code.input('rows')}?.[${index}] ?? ` : '';
    const at = code.declare('const', 'at', `${row}{ up: ${code.input('place')}, match: ${index} }`);
    const given = { ...sameInputs(code), place: () => at };
    const mapped = emitEnter(nesting, code, item, given);
    const inner = {
      ...given,
      source: () => item,
      depth: () => `${depth} + 1`,
      rows: () => 'undefined',
    };
    const onArray = (): void => {
      code.line(`${code.helper('checkDepth', `${depth} + 1`)};`);
      code.line(`${results}[${index}] = ${code.callSelf(inner)};`);
    };
    code.block(
      `if (${code.helper('isArray', item)})`,
      onArray,
      `} else ${results}[${index}] = ${mapped};`,
    );
  });
  code.line(`return ${results};`);
}

/** The function that maps each element of an array. */
export const eachOf = (nesting: Nesting): Callee => ({ emit: (code) => emitEach(nesting, code) });

function emitNest(nesting: Nesting, value: string, code: Code): void {
  const { name, match, rows, cursor } = code.field;
  const given: Arguments = {
    ...sameInputs(code),
    parent: () => code.input(nesting.keepsParent === true ? 'parent' : 'source'),
    key: () =>
      nesting.key === 'match'
        ? `"" + ${match}.match`
        : nesting.key === 'outer'
          ? code.input('key')
          : 'undefined',
    place: () => nesting.way.emit(code),
    rows: () => `${rows}`,
  };
  const onArray = code.call(eachOf(nesting), `mapEach_${name}`, { ...given, source: () => value });
  if (nesting.keepsParent === 'if it stays') {
    given.parent = () =>
      `${cursor}.place === ${code.input('place')} ? ${code.input('parent')} : ${code.input('source')}`;
  }
  const onObject = emitEnter(nesting, code, value, given);
  code.line(`if (${code.helper('isArray', value)}) ${value} = ${onArray};`);
  code.line(`else if (${code.helper('isObject', value)}) ${value} = ${onObject};`);
}

/** The empty form of a list, for the first item that the model has. */
function emptyForm(nesting: Nesting, outer: Frame): unknown {
  const { sample, run } = outer;
  const { list, body } = nesting;
  const isMany = Array.isArray(sample);
  run.visiting ??= new Set();
  if (isMany && run.visiting.size) return [];
  // A list that holds itself would never end.
  if (run.visiting.has(body)) return null;
  const item = isMany ? sample.find((row) => row != null) : sample;
  if (list === body) run.visiting.add(body);
  const result = list.run(enter(nesting, outer, item, nesting.way.run(outer), 0));
  run.visiting.delete(body);
  return result;
}

/** Maps an object by a list, or each element of an array. `null` and primitives pass. */
export function nest(nesting: Nesting): Step {
  return {
    run(value, frame) {
      if (!isObject(value)) return value;
      return Array.isArray(value)
        ? mapEach(nesting, frame, value, nesting.way.run(frame), 0)
        : nesting.list.run(enter(nesting, frame, value, nesting.way.run(frame), 0));
    },
    emit: (value, code) => emitNest(nesting, value, code),
    empty: (_value, frame) => emptyForm(nesting, frame),
  };
}
