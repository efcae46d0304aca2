import { fail } from '../runtime/failure.js';
import { markMerged } from '../runtime/marks.js';
import { extension, hasKeys, merge } from '../runtime/merge.js';
import { followInnerRows } from '../runtime/rows.js';
import { type Code, member, type Slot } from './code.js';
import { emitArguments, infoFor, type Naming } from './info.js';
import { emitStores } from './layout.js';
import { callbackIn, type EntryValues, type Member } from './node.js';

type Keys = readonly string[];

/** What to note about the callback's object, for a later format or field. */
interface Noting {
  readonly marks: boolean;
  /** How many levels down a later field may write into rows. */
  readonly follows: number;
}

/** A callback with more keys than this makes dictionaries. One with more sets of them is too varied. */
const MAX_KEYS = 100;
const MAX_KEY_SETS = 4;

const NAMING: Naming = { key: '.', onMatch: false };

function emitCall(slot: Slot, code: Code): string {
  const given = emitArguments(slot, code.input('source'), NAMING, code);
  return code.declare('const', 'extra', `${code.slot(slot, 'extend')}(${given})`);
}

const emitHasKeys = (extra: string, keys: Keys, code: Code): string =>
  code.helper('hasKeys', extra, code.constant('extraKeys', keys));

const emitReads = (extra: string, keys: Keys, code: Code): string[] =>
  keys.map((key) => code.declare('const', key, member(extra, key)));

function emitMerge(extra: string, { marks, follows }: Partial<Noting>, code: Code): void {
  const run = code.input('run');
  const record = code.declare('const', 'record', code.helper('extension', extra, run));
  code.line(`${code.helper('merge', code.result(), record)};`);
  if (marks) code.line(`${code.helper('markMerged', code.result(), record, 'true', run)};`);
  if (follows)
    code.line(`${code.helper('followInnerRows', 'undefined', record, `${follows}`, run)};`);
}

/** Stores an object with a known set of keys by name, and any other by a loop. */
function emitBranches(slot: Slot, extra: string, sets: readonly Keys[], code: Code): void {
  const [keys, ...others] = sets;
  if (!keys) {
    if (!code.known(slot).returnsLiteral) emitMerge(extra, {}, code);
    else code.line(`${code.helper('mergeLiteral', code.result(), extra)};`);
    return;
  }
  const paths = keys.map((key) => [key]);
  const store = (): void => emitStores(paths, { values: emitReads(extra, keys, code) }, code);
  code.block(`if (${emitHasKeys(extra, keys, code)})`, store, '');
  code.block('} else', () => emitBranches(slot, extra, others, code));
}

/** The values for a literal. Unless the keys are `certain`, an object with others takes the loop. */
function emitValues(slot: Slot, keys: Keys, certain: boolean, code: Code): EntryValues {
  code.at({});
  const extra = emitCall(slot, code);
  if (certain) return { values: emitReads(extra, keys, code) };
  const isUsual = code.declare('const', 'isUsual', emitHasKeys(extra, keys, code));
  const checked = code.helper('extension', extra, code.input('run'));
  const unusual = code.declare('const', 'unusual', `${isUsual} ? undefined : ${checked}`);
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

const canBeNamed = (keys: Keys): boolean =>
  keys.length > 0 && keys.length <= MAX_KEYS && !keys.includes('__proto__');

function noteKeys(extra: unknown, keys: Keys, bySlot: Keys[][], slot: Slot): void {
  bySlot[slot] ??= [];
  const keySets = bySlot[slot];
  const isNew = keySets.length < MAX_KEY_SETS && !keySets.some((known) => hasKeys(extra, known));
  if (isNew && canBeNamed(keys)) keySets.push(keys);
}

/**
 * Adds the keys of the object that a callback returns. Most callbacks give one set of keys, or a
 * few. The closure notes those, and generated code expects them.
 */
export function extend(slot: Slot, noting: Noting): Member {
  const { marks, follows } = noting;
  return {
    run(frame) {
      const { result, run } = frame;
      try {
        const extra = extension(
          callbackIn(frame, slot)(frame.current, infoFor(NAMING, frame)),
          run,
        );
        const keys = merge(result, extra);
        noteKeys(extra, keys, run.keySets, slot);
        if (marks) markMerged(result, extra, true, run);
        if (follows) followInnerRows(undefined, extra, follows, run);
      } catch (error) {
        fail(error, frame.place, run.onError);
      }
    },
    emit(code) {
      const body = (): void => {
        const extra = emitCall(slot, code);
        if (marks || follows) emitMerge(extra, noting, code);
        else emitBranches(slot, extra, code.known(slot).keySets ?? [], code);
      };
      code.attempt(() => code.input('place'), body);
    },
    entries(code) {
      const { keys: known, keySets = [] } = code.known(slot);
      const keys = known ?? (keySets.length === 1 ? keySets[0] : undefined);
      if (marks || follows || !code.stops || !keys || !canBeNamed(keys)) return undefined;
      return { paths: keys.map((key) => [key]), emit: () => emitValues(slot, keys, !!known, code) };
    },
  };
}
