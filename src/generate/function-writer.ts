import {
  type Arguments,
  type Callee,
  type Code,
  type FieldNames,
  type Helper,
  INPUTS,
  type Input,
  type Known,
  member,
  objectLiteral,
  quote,
  type Slot,
} from '../nodes/code.js';
import type { Place } from '../runtime/place.js';
import type { Key } from '../support/path.js';
import { type Module, type Signature, TooLarge } from './module.js';

/** Writing recurses with the lists, so deeper ones stay with their closures. */
const MAX_NESTING = 100;

const indent = (line: string): string => `  ${line}`;

const callOf = (name: string, inputs: readonly Input[], given: Arguments): string =>
  `${name}(${inputs.map((input) => given[input]?.() ?? 'undefined').join(', ')})`;

/** Writes one function of a module. */
export class FunctionWriter implements Code {
  field: FieldNames;
  readonly stops: boolean;
  private lines: string[] = [];
  private readonly taken = new Set<string>();
  private readonly used = new Set<Input>();
  private resultName: string | undefined;
  private outputName: string | undefined;
  /** The place of each field, by the number that `position` holds while the field is at work. */
  private readonly links: Place[] = [];
  private position: string | undefined;

  constructor(
    private readonly module: Module,
    private readonly signature: Signature,
    name: string,
    private readonly nesting = 0,
  ) {
    this.field = { name };
    this.stops = module.options.stops;
  }

  line(text: string): void {
    this.module.countLine();
    this.lines.push(text);
  }

  block(head: string, body: () => void, tail = '}'): void {
    const outer = this.lines;
    this.lines = [];
    body();
    this.lines = [...outer, `${head} {`, ...this.lines.map(indent), ...(tail ? [tail] : [])];
  }

  name(hint: string): string {
    return this.module.names.inFunction(hint, this.taken);
  }

  declare(kind: 'const' | 'let', hint: string, value: string): string {
    const name = this.name(hint);
    this.line(`${kind} ${name} = ${value};`);
    return name;
  }

  input(name: Input): string {
    this.used.add(name);
    return name;
  }

  helper(name: Helper, ...given: string[]): string {
    this.module.helpers.add(name);
    return `${name}(${given.join(', ')})`;
  }

  slot(slot: Slot, hint: string): string {
    const { slots, names, options } = this.module;
    // In a variable, so that a callback is not called with the slots as `this`.
    if (options.sharesSlots)
      return this.declare('const', hint, `${this.input('run')}.slots[${slot}]`);
    if (!slots.has(slot)) slots.set(slot, names.inModule(hint));
    return slots.get(slot) as string;
  }

  constant(hint: string, data: unknown): string {
    return this.module.constant(hint, data);
  }

  known(slot: Slot): Known {
    return this.module.options.known?.(slot) ?? {};
  }

  read(holder: string, keys: readonly Key[], isObject: boolean): string {
    let value = holder;
    for (const [index, key] of keys.entries()) {
      if (key in Object.prototype) {
        value = this.helper('readKey', value, quote(key));
        continue;
      }
      this.module.readKeys.add(`${key}`);
      if (isObject && !index) value = this.readOwn(value, key);
      else {
        const hint = `${keys[index - 1] ?? 'item'}`;
        const name = /^\w+$/.test(value) ? value : this.declare('const', hint, value);
        value = `${this.helper('isObject', name)} ? ${this.readOwn(name, key)} : undefined`;
      }
    }
    return value;
  }

  result(initial = '{}'): string {
    this.resultName ??= this.declare('const', 'result', initial);
    return this.resultName;
  }

  output(): string {
    const inputs = (['run', 'root', 'place', 'depth'] as const).map(
      (name) => [name, this.input(name)] as const,
    );
    const members = [
      ...inputs,
      ['current', this.input('source')],
      ['result', this.result()],
    ] as const;
    this.outputName ??= this.declare('const', 'output', objectLiteral(members));
    return this.outputName;
  }

  at(link: Place): void {
    this.position ??= this.name('field');
    if (this.links.push(link) > 1) this.line(`${this.position} = ${this.links.length - 1};`);
  }

  attempt(place: () => string, body: () => void, recover = (handled: string) => handled): void {
    const error = this.name('error');
    this.block('try', body, '');
    this.block(`} catch (${error})`, () => this.line(`${recover(this.failure(error, place()))};`));
  }

  call(callee: Callee, hint: string, given: Arguments): string {
    const { module } = this;
    let signature = module.signatures.get(callee);
    if (!signature) {
      if (this.nesting > MAX_NESTING) throw new TooLarge('its lists are nested too deeply');
      signature = { name: module.names.inModule(hint) };
      module.signatures.set(callee, signature);
      new FunctionWriter(module, signature, this.field.name, this.nesting + 1).write(callee);
    }
    // What a function needs is not known until it is written, so one that holds itself takes all.
    if (!signature.inputs) signature.recurses = true;
    return callOf(signature.name, signature.inputs ?? INPUTS, given);
  }

  callSelf(given: Arguments): string {
    return callOf(this.signature.name, this.inputs(), given);
  }

  /** Writes the function, with `head` in place of the usual one, and adds it to the module. */
  write(callee: Callee, head?: (code: Code) => string[]): void {
    callee.emit(this);
    if (this.position) this.wrapInTry(this.position);
    if (this.signature.recurses) this.lines.unshift(`${this.helper('checkDepth', 'depth')};`);
    this.signature.inputs = this.inputs();
    const [parameters = this.signature.inputs.join(', '), ...first] = head?.(this) ?? [];
    const body = [...first, ...this.lines].map(indent).join('\n');
    this.module.addFunction(`function ${this.signature.name}(${parameters}) {\n${body}\n}`);
  }

  private readOwn(holder: string, key: Key): string {
    if (!this.module.options.guardsReads) return member(holder, key);
    const name = quote(key);
    const isInherited = `${name} in objectPrototype && !Object.hasOwn(${holder}, ${name})`;
    return `(${isInherited} ? undefined : ${member(holder, key)})`;
  }

  private inputs(): readonly Input[] {
    return INPUTS.filter((name) => this.signature.recurses || this.used.has(name));
  }

  private failure(error: string, place: string): string {
    const onError = this.stops ? '"throw"' : `${this.input('run')}.onError`;
    return this.helper('fail', error, place, onError);
  }

  private wrapInTry(position: string): void {
    const body = this.lines;
    const links = this.constant(`${this.signature.name}_fields`, this.links);
    this.lines = [`let ${position} = 0;`];
    this.attempt(
      () => `{ up: ${this.input('place')}, ...${links}[${position}] }`,
      () => this.lines.push(...body),
    );
  }
}
