// What a callback is told besides its input.
import { type Code, objectLiteral, quote, type Slot } from './code.js';
import type { Frame } from './node.js';

/** What decides a callback's `key`. */
export interface Naming {
  /** The field's key, as it was written. */
  readonly key: string;
  readonly onMatch: boolean;
}

export const keyFor = ({ key, onMatch }: Naming, frame: Frame): string =>
  onMatch ? `${frame.match?.match}` : (frame.key ?? key);

export const emitKey = ({ key, onMatch }: Naming, code: Code): string =>
  onMatch ? `"" + ${code.field.match}.match` : `${code.input('key')} ?? ${quote(key)}`;

export const infoFor = (naming: Naming, frame: Frame): object => ({
  current: frame.current,
  parent: frame.parent,
  root: frame.root,
  key: keyFor(naming, frame),
  context: frame.run.context,
});

const emitInfo = (naming: Naming, code: Code): string =>
  objectLiteral([
    ['current', code.input('source')],
    ['parent', code.input('parent')],
    ['root', code.input('root')],
    ['key', emitKey(naming, code)],
    ['context', `${code.input('run')}.context`],
  ]);

/** The arguments for the callback in a slot. */
export const emitArguments = (slot: Slot, input: string, naming: Naming, code: Code): string =>
  code.known(slot).ignoresInfo ? input : `${input}, ${emitInfo(naming, code)}`;
