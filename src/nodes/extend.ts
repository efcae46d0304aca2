import { fail } from '../runtime/failure.js';
import { markMerged } from '../runtime/marks.js';
import { extension, merge } from '../runtime/merge.js';
import { followInnerRows } from '../runtime/rows.js';
import { type Code, member, type Slot } from './code.js';
import { emitInfo, infoFor, type Naming } from './info.js';
import { callbackIn, type EntryValues, type Member } from './node.js';

/** What to note about the callback's object, for a later format or field. */
interface Noting {
  readonly marks: boolean;
  /** How many levels down a later field may write into rows. */
  readonly follows: number;
}

/** More keys than this are a dictionary's. */
const MAX_KEYS = 100;

const emitCall = (slot: Slot, naming: Naming, code: Code): string =>
  `${code.slot(slot, 'extend')}(${code.input('source')}, ${emitInfo(naming, code)})`;

const emitExtension = (value: string, code: Code): string =>
  code.helper('extension', value, code.input('run'));

/** Reads the keys by name. Unless they are `certain`, an object with others takes the slow way. */
function emitByName(
  call: string,
  keys: readonly string[],
  certain: boolean,
  code: Code,
): EntryValues {
  code.at({});
  const extra = code.declare('const', 'extra', call);
  if (certain) return { values: keys.map((key) => code.declare('const', key, member(extra, key))) };
  const expected = code.constant('extraKeys', keys);
  const isUsual = code.declare('const', 'isUsual', code.helper('hasKeys', extra, expected));
  const unusual = code.declare(
    'const',
    'unusual',
    `${isUsual} ? undefined : ${emitExtension(extra, code)}`,
  );
  return {
    values: keys.map((key) =>
      code.declare('const', key, `${isUsual} ? ${member(extra, key)} : undefined`),
    ),
    emitRest() {
      code.at({});
      code.line(`if (${unusual}) ${code.helper('merge', code.result(), unusual)};`);
    },
  };
}

/**
 * Adds the keys of the object that a callback returns. Most callbacks always give the same keys,
 * so the closure remembers the last, and generated code expects those.
 */
export function extend(slot: Slot, naming: Naming, { marks, follows }: Noting): Member {
  let lastKeys: readonly string[] = [];
  return {
    run(frame) {
      const { result, run } = frame;
      try {
        const extra = extension(
          callbackIn(frame, slot)(frame.current, infoFor(naming, frame)),
          run,
        );
        if (!extra) return;
        const keys = merge(result, extra);
        if (keys.length <= MAX_KEYS) lastKeys = keys;
        if (marks) markMerged(result, extra, true, run);
        if (follows) followInnerRows(undefined, extra, follows, run);
      } catch (error) {
        fail(error, frame.place, run.onError);
      }
    },
    emit(code) {
      const result = code.result();
      const body = (): void => {
        const extra = code.declare(
          'const',
          'extra',
          emitExtension(emitCall(slot, naming, code), code),
        );
        code.line(`${code.helper('merge', result, extra)};`);
        const run = code.input('run');
        if (marks) code.line(`${code.helper('markMerged', result, extra, 'true', run)};`);
        if (follows)
          code.line(`${code.helper('followInnerRows', 'undefined', extra, `${follows}`, run)};`);
      };
      code.attempt(() => code.input('place'), body);
    },
    entries(code) {
      const known = code.knownKeys(slot);
      const keys = known ?? lastKeys;
      if (marks || follows || !code.stops || !keys.length || keys.includes('__proto__'))
        return undefined;
      return {
        paths: keys.map((key) => [key]),
        emit: () => emitByName(emitCall(slot, naming, code), keys, !!known, code),
      };
    },
  };
}
