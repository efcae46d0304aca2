import { type Secrets, withSecrets } from '../runtime/secrets.js';
import type { ListNode } from './node.js';

/** A list whose `*` omits paths that its other fields could copy. It notes them on its place. */
export function keepSecrets(list: ListNode, notes: readonly Secrets[]): ListNode {
  return {
    run(frame) {
      for (const secrets of notes) {
        frame.place = withSecrets(
          frame.place,
          secrets,
          secrets.fromRoot ? frame.root : frame.current,
        );
      }
      return list.run(frame);
    },
    emit(code) {
      const place = code.input('place');
      for (const secrets of notes) {
        const holder = code.input(secrets.fromRoot ? 'root' : 'source');
        const given = [place, code.constant('secrets', secrets), holder];
        code.line(`${place} = ${code.helper('withSecrets', ...given)};`);
      }
      list.emit(code);
    },
  };
}
