// Reads the text of a chain by calling the real steps, with stand-ins for the user's code.
import type { Binding } from '@babel/traverse';
import type { Builder } from '../chain/chain.js';
import { map } from '../chain/map.js';
import { quote } from '../nodes/code.js';
import { fromSchema } from '../schema/from-schema.js';
import { asMapper } from '../support/mapper.js';
import { type Container, writeKey } from '../support/objects.js';
import { type Given, givenCallback, givenDefault, kept } from './arguments.js';
import { argumentsOf, dataOf, keyOf, tryDataOf } from './constants.js';
import { looksAtCall, resultOf } from './functions.js';
import { exportCalledBy, startsChain } from './imports.js';
import {
  type Definition,
  needsValues,
  type Part,
  type Reading,
  type Site,
  standIn,
  WrongChain,
} from './reading.js';
import { isChain, type Role, stepIn } from './steps.js';
import {
  bindingOf,
  child,
  children,
  definitionOf,
  giveUp,
  inner,
  methodCall,
  type Path,
  resolve,
  startOf,
  usesOf,
} from './syntax.js';

const CHECKS = {
  callback: 'checkedCallback',
  inverse: 'checkedInverse',
  filter: 'checkedFilter',
} as const;

/** Calls something of the real chain's. What that refuses is wrong at `path`. */
function run<Result>(path: Path, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const callee = inner(child(path, 'callee'));
    const name = callee.isMemberExpression() ? child(callee, 'property') : callee;
    throw new WrongChain(name, error.message);
  }
}

function isBuilt(expression: Path): boolean {
  const path = resolve(expression);
  const call = methodCall(path);
  return (
    exportCalledBy(path)?.name === 'compile' || (call?.name === 'build' && isChain(call.receiver))
  );
}

function positionalArguments(call: Path): Path[] {
  const given = children(call, 'arguments');
  const spread = given.find((argument) => argument.isSpreadElement());
  return spread ? giveUp(spread, 'its arguments are spread') : given;
}

/** Whether it matters when this part is evaluated. */
const hasTiming = (part: Part): boolean =>
  part.kind === 'argument'
    ? !inner(part.path).isFunction()
    : part.definition.isCallback && needsValues(part.definition);

/** What the readers of one module share. */
export class Definitions {
  private readonly known = new Map<Binding, Definition>();
  private readonly open = new Set<Binding>();

  /** The reusable chain that a constant holds. It is evaluated once, so it is read once. */
  chain(binding: Binding, path: Path): Definition {
    const definition =
      this.known.get(binding) ?? this.read(binding, false, (reader) => reader.all(path));
    this.known.set(binding, definition);
    return definition;
  }

  read(binding: Binding, isCallback: boolean, read: (reader: Reader) => Reading): Definition {
    if (this.open.has(binding)) giveUp(binding.path, `${binding.identifier.name} uses itself`);
    this.open.add(binding);
    try {
      return { ...read(new Reader(this)), binding, isCallback };
    } finally {
      this.open.delete(binding);
    }
  }
}

/** Reads one expression, with the callbacks in it that describe nested chains. */
export class Reader {
  /** In the order in which the app would evaluate them. */
  private readonly parts: Part[] = [];
  /** The chain that the parameter of each such callback holds. */
  private readonly parameters = new Map<Binding, Builder>();

  constructor(private readonly definitions: Definitions) {}

  site(call: Path, end: Site['end']): Site {
    const reading = this.all(methodCall(call)?.receiver as Path);
    const { chain } = reading;
    const given = argumentsOf(call);
    // With a model, `.value()` has nothing to refuse, and would call the stand-ins.
    if (end === 'build' || !chain['origin'].hasModel) {
      run(call, () => Reflect.apply(chain[end], chain, given));
    }
    return { ...reading, path: call, end };
  }

  all(path: Path): Reading {
    const chain = this.chain(path);
    const parts = [...this.parts].sort((one, other) => startOf(one.path) - startOf(other.path));
    const timed = this.parts.filter(hasTiming);
    const moved = parts.filter(hasTiming).find((part, at) => part !== timed[at]);
    if (moved) giveUp(moved.path, 'the values of its cases are not evaluated in the written order');
    return { path, chain, parts };
  }

  private chain(expression: Path): Builder {
    const path = inner(expression);
    if (startsChain(path)) return this.start(path);
    if (path.isIdentifier()) return this.named(path);
    const step = stepIn(path) ?? giveUp(path, 'it is not a plain run of steps');
    const chain = this.chain(step.receiver);
    const given = step.roles.length
      ? positionalArguments(path).map((argument, at) =>
          this.argument(argument, step.roles[at] ?? 'data', `.${step.name}()`),
        )
      : argumentsOf(path);
    return run(path, () => Reflect.apply(chain[step.name as 'all'], chain, given));
  }

  private start(call: Path): Builder {
    const [first, context, more] = positionalArguments(call);
    const imported = exportCalledBy(call);
    const hasSchema = imported?.name === 'fromSchema';
    if (imported?.by === 'import()') giveUp(call, 'fieldwright is loaded by import()');
    if (more || (hasSchema && context)) giveUp(call, 'it starts with too many arguments');
    if (hasSchema) return this.startWithSchema(call, first);
    const given = first ? [this.take(kept(first, standIn()))] : [];
    if (context) given.push(this.take(kept(context, {}, ['checkedContext', quote('map()')])));
    return Reflect.apply(map, undefined, given);
  }

  private startWithSchema(call: Path, path: Path | undefined): Builder {
    const schema = path && { '~standard': { validate: standIn() } };
    const chain: Builder = run(call, () => Reflect.apply(fromSchema, undefined, [schema]));
    const standIns = [chain['origin'].schema?.wrap, ...chain['slots']()];
    this.parts.push({ kind: 'argument', path: path as Path, through: ['schemaParts'], standIns });
    return chain;
  }

  private named(path: Path): Builder {
    const binding = bindingOf(path);
    const parameter = binding && this.parameters.get(binding);
    if (parameter) return parameter;
    const value = definitionOf(binding);
    if (!binding || !value) return giveUp(path, `${path} is not a constant of this module`);
    const definition = this.definitions.chain(binding, value);
    this.parts.push({ kind: 'reference', path, definition });
    return definition.chain;
  }

  private take({ value, part }: Given): unknown {
    if (part) this.parts.push(part);
    return value;
  }

  private argument(path: Path, role: Role, step: string): unknown {
    if (role === 'data') return dataOf(path);
    if (role === 'default') return this.take(givenDefault(path));
    if (role === 'chain') return this.nested(path);
    if (role === 'cases') return this.cases(inner(path));
    return this.take(givenCallback(path, CHECKS[role], step));
  }

  private cases(path: Path): Container {
    if (!path.isObjectExpression()) giveUp(path, 'its cases are not written in place');
    const cases: Container = {};
    for (const property of children(path, 'properties')) {
      const isMethod = property.isObjectMethod({ kind: 'method' });
      if (!isMethod && !property.isObjectProperty()) giveUp(property, 'a case is not written out');
      const tag = keyOf(property);
      if (Object.hasOwn(cases, tag)) giveUp(property, `it has two cases for ${quote(tag)}`);
      writeKey(cases, tag, this.nested(isMethod ? property : child(property, 'value')));
    }
    return cases;
  }

  /** A chain, a built function, or a callback that describes a chain. */
  private nested(expression: Path): unknown {
    const path = inner(expression);
    if (isBuilt(path)) return this.take(kept(expression, asMapper(standIn())));
    if (path.isFunction()) return (start: Builder) => this.chain(this.enter(path, start));
    const binding = bindingOf(path);
    const value = definitionOf(binding);
    if (binding && value && inner(value).isFunction()) {
      return (start: Builder) => this.describedBy(path, binding, inner(value), start);
    }
    const data = tryDataOf(path);
    return data ? data.value : this.chain(path);
  }

  /** Each use calls the callback again, so each has a reading of its own. */
  private describedBy(path: Path, binding: Binding, callback: Path, start: Builder): Builder {
    const read = (reader: Reader): Reading => reader.all(reader.enter(callback, start));
    const definition = this.definitions.read(binding, true, read);
    this.parts.push({ kind: 'reference', path, definition });
    return definition.chain;
  }

  /** The expression that a callback returns, in which its parameter is then known to be `start`. */
  private enter(callback: Path, start: Builder): Path {
    const result = resultOf(callback);
    const body = child(callback, 'body');
    const [first, second] = children(callback, 'params');
    const parameter = first && bindingOf(first);
    const [use, another] = parameter ? usesOf(parameter) : [];
    const hasOwnName = callback.isFunctionExpression() && callback.node.id;
    const isOneExpression = !body.isBlockStatement() || body.node.body.length === 1;
    const isPlain = isOneExpression && !second && !hasOwnName && !looksAtCall(callback);
    if (!result || !isPlain || !parameter?.constant || another || use !== rootOf(result)) {
      giveUp(callback, 'a nested callback does more than add steps to its parameter');
    }
    this.parameters.set(parameter, start);
    return result;
  }
}

/** What a run of steps is called on. */
function rootOf(expression: Path): Path {
  const path = inner(expression);
  const call = methodCall(path);
  return call ? rootOf(call.receiver) : path;
}
