import { fail } from '../runtime/failure.js';
import { caseOf, unknownTag } from '../runtime/tags.js';
import { type Key, readPath } from '../support/path.js';
import { type Code, quote, sameInputs } from './code.js';
import type { Frame, List, ListNode } from './node.js';
import { namedWay } from './way.js';

export interface Choice {
  readonly keys: readonly Key[];
  /** For each tag, the whole list with that case in the choice's place. */
  readonly branches: ReadonlyMap<string | undefined, List>;
  /** The list for any other tag. */
  readonly otherwise: List;
  /** Another tag is an error. */
  readonly isStrict: boolean;
}

function choose({ keys, branches, otherwise, isStrict }: Choice, frame: Frame): List {
  try {
    const tag = readPath(frame.current, keys);
    const branch = branches.get(caseOf(tag));
    if (branch) return branch;
    if (isStrict) throw unknownTag(tag, [...branches.keys()] as string[]);
  } catch (error) {
    fail(error, { up: frame.place, keys }, frame.run.onError);
  }
  return otherwise;
}

function emitChoice({ keys, branches, otherwise, isStrict }: Choice, code: Code): void {
  const { name } = code.field;
  const tags = [...branches.keys()] as string[];
  const chosen = code.declare('let', 'chosen', 'undefined');
  code.attempt(
    () => namedWay(keys, false).emit(code),
    () => {
      const tag = code.declare('const', 'tag', code.read(code.input('source'), keys, false));
      code.line(`${chosen} = ${code.helper('caseOf', tag)};`);
      if (!isStrict) return;
      const known = code.constant('tags', tags);
      code.line(
        `if (!${known}.includes(${chosen})) throw ${code.helper('unknownTag', tag, known)};`,
      );
    },
  );
  code.block(`switch (${chosen})`, () => {
    for (const tag of tags) {
      const mapped = code.call(branches.get(tag) as List, `map_${tag}`, sameInputs(code));
      code.line(`case ${quote(tag)}: return ${mapped};`);
    }
  });
  if (isStrict && code.stops) return;
  code.line(`return ${code.call(otherwise, `mapOther_${name}`, sameInputs(code))};`);
}

/** Runs one of several lists, by the value of a tag. */
export function choice(given: Choice): ListNode {
  return {
    run: (frame) => choose(given, frame).run(frame),
    emit: (code) => emitChoice(given, code),
  };
}
