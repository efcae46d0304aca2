import type { Code } from './code.js';
import { emitLiteral, emitStores, leadingEntries } from './layout.js';
import type { ListNode, Member } from './node.js';

function emitObject(members: readonly Member[], code: Code): void {
  const entries = members.map((member) => member.entries?.(code));
  const leading = leadingEntries(entries);
  if (leading.length) emitLiteral(leading, leading.length === members.length, code);
  else if (!members[0]?.startsResult) code.result();
  for (let index = leading.length; index < members.length; index++) {
    const own = entries[index];
    if (own?.paths.every((path) => path.length === 1)) emitStores(own.paths, own.emit(), code);
    else members[index]?.emit(code);
  }
  code.line(`return ${code.result()};`);
}

/** Builds a new object from members, in their order. */
export function object(members: readonly Member[]): ListNode {
  const adds = members.map((member) => member.run);
  return {
    run(frame) {
      frame.run.objects++;
      frame.result = {};
      for (let index = 0; index < adds.length; index++) (adds[index] as Member['run'])(frame);
      return frame.result;
    },
    emit: (code) => emitObject(members, code),
  };
}
