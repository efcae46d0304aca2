// Notes the steps of every chain that a test makes, so that it can be written out as source, and
// that source compiled. A test file that uses this must pass each `fromSchema` to `noteSchema`.
import { Builder } from '../../src/chain/chain.js';
import { compileModule } from '../../src/plugin/compile-module.js';
import { STEPS } from '../../src/plugin/steps.js';
import { clone } from '../../src/runtime/copy.js';
import { isMapper } from '../../src/support/mapper.js';
import { evaluate } from './load.js';
import { type Written, written } from './written.js';

export const tally = { compiled: 0, leftAlone: new Set<string>() };

const real = Object.getOwnPropertyDescriptors(Builder.prototype);
/** The plugin calls the same steps, and so do some steps. */
let isNoting = true;

function unnoted<Result>(call: () => Result): Result {
  const before = isNoting;
  isNoting = false;
  try {
    return call();
  } finally {
    isNoting = before;
  }
}

const texts = new WeakMap<object, Written>();

export function noteSchema(chain, schema) {
  texts.set(chain, written.call('fromSchema', [written.value(schema)]));
  return chain;
}

function textOf(chain): Written {
  if (texts.has(chain)) return texts.get(chain) as Written;
  const { hasModel, model, context } = chain.origin;
  const given = [model, context].slice(0, context ? 2 : +hasModel);
  return written.call('map', given.map(written.value));
}

/** What the real step gets for a nested chain, and its text once the step has run. */
function nested(given): [unknown, () => Written] {
  if (given instanceof Builder || (isMapper(given) && texts.has(given))) {
    return [given, () => written.constant(given, textOf(given))];
  }
  if (typeof given !== 'function' || isMapper(given)) return [given, () => written.value(given)];
  let result: unknown;
  const describe = (start) => {
    texts.set(start, written.text('inner'));
    result = given(start);
    return result;
  };
  return [describe, () => written.join('(inner) => ', [textOf(result)], '')];
}

function argument(given, role = 'data'): [unknown, () => Written] {
  if (role === 'chain') return nested(given);
  if (role === 'cases' && typeof given === 'object' && given) {
    const cases = Object.entries(given).map(([tag, one]) => [tag, ...nested(one)] as const);
    const property = ([tag, , text]) => written.join(`[${JSON.stringify(tag)}]: `, [text()], '');
    const passed = Object.fromEntries(cases.map(([tag, one]) => [tag, one]));
    return [passed, () => written.join('{ ', cases.map(property), ' }')];
  }
  return [given, () => written.data(role === 'default' ? clone(given) : given)];
}

function noting(name: string) {
  const step = real[name].value;
  return function (this: Builder, ...given) {
    if (!isNoting || name === 'satisfies') return step.apply(this, given);
    const parts = given.map((one, at) => argument(one, STEPS.get(name)?.[at]));
    const passed = parts.map(([one]) => one);
    const next = step.apply(this, passed);
    const call = written.call(
      `.${name}`,
      parts.map(([, text]) => text()),
    );
    texts.set(next, written.concat(textOf(this), call));
    return next;
  };
}

const outcomes = new Map();

/** What `.build()` or `.value()` gives through the plugin. */
export function throughPlugin(chain, end: 'build' | 'value') {
  const text = written.concat(textOf(chain), written.text(`.${end}()`));
  const { source, values } = written.module(text);
  const compiled = outcomes.get(source) ?? unnoted(() => compileModule(source, 'chain.cjs'));
  outcomes.set(source, compiled);
  const { output, leftAlone, wrong } = compiled;
  if (wrong) throw new Error(`${wrong.text} in ${source}`);
  const reasons = leftAlone.map((note) => note.text).filter((why) => !/handed to other/.test(why));
  for (const reason of reasons) tally.leftAlone.add(reason);
  if (reasons.length) return asWritten(chain, end);
  tally.compiled++;
  const { result } = unnoted(() => evaluate(output?.code as string, { values }));
  const outcome = result();
  if (end === 'build') texts.set(outcome, text);
  return outcome;
}

export const asWritten = (chain, end: 'build' | 'value', ...given) =>
  real[end].value.apply(chain, given);

export function noteSteps(): void {
  for (const name of STEPS.keys()) Builder.prototype[name] = noting(name);
  Builder.prototype.build = function (...given) {
    const built = asWritten(this, 'build', ...given);
    texts.set(built, written.concat(textOf(this), written.text('.build()')));
    return built;
  };
}

/** From here on, `.build()` and `.value()` go through the plugin. */
export function compileEveryChain(): void {
  noteSteps();
  Builder.prototype.build = function (...given) {
    // The real one refuses bad options.
    const built = asWritten(this, 'build', ...given);
    return isNoting ? throughPlugin(this, 'build') : built;
  };
  Builder.prototype.value = function () {
    const isCompiled = isNoting && this.origin.hasModel;
    return isCompiled ? throughPlugin(this, 'value') : asWritten(this, 'value');
  };
}
