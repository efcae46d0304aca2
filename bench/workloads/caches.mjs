import { strictEqual } from 'node:assert';
import { times } from '../harness/data.mjs';
import { map } from '../harness/library.mjs';
import { heapUse } from '../harness/memory.mjs';
import { measureOnce } from '../harness/processes.mjs';
import { count, megabytes } from '../report/figures.mjs';

const KEYS = 1_000_000;

const camelCase = map().all().format('camelCase').build();
const allButOne = map().all().omit('id').build();

const cases = [
  { name: 'camelCase', mapper: camelCase, width: 10, spell: (id) => `keyN${id}` },
  { name: 'camelCase', mapper: camelCase, width: 10_000, spell: (id) => `keyN${id}` },
  { name: 'all keys but one', mapper: allButOne, width: 10, spell: (id) => `key_n${id}` },
];

export function measure() {
  let nextId = 0;
  // The cases add up, as they would in an app: each figure includes what the earlier ones left.
  let left = 0;
  const rows = cases.map(({ name, mapper, width, spell }) => {
    const { kept } = heapUse(() => {
      for (const end = nextId + KEYS; nextId < end; nextId += width) {
        const entries = times(width, (index) => `"key_n${nextId + index}":${index}`);
        strictEqual(mapper(JSON.parse(`{${entries}}`))[spell(nextId + 1)], 1);
      }
    });
    left += kept;
    return [`${name}, ${count(width)} keys an object`, megabytes(left)];
  });
  return { title: 'A million distinct keys', head: ['mapper', 'heap left behind'], rows };
}

export const table = () => measureOnce('caches');
