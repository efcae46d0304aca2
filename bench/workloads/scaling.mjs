import { deepStrictEqual, strictEqual } from 'node:assert';
import { times } from '../harness/data.mjs';
import { compile } from '../harness/library.mjs';
import { selected } from '../harness/only.mjs';
import { raceSizes } from '../harness/timing.mjs';
import { atMost, count, duration, factor } from '../report/figures.mjs';

/** Linear work gives 10, and somewhat more once it outgrows the CPU's caches. Quadratic gives 100. */
const LIMIT = 15;

const dictionary = (size, keyOf, create) =>
  Object.fromEntries(times(size, (index) => [keyOf(index), create(index)]));
const users = (size, create) => ({ users: dictionary(size, (index) => `user_n${index}`, create) });
const user = (id) => ({ id, login: `login${id}`, site_admin: false, url: '' });
const equals = (expected) => (output, size) => deepStrictEqual(output, expected(size));

const camelCase = { fields: ['*'], options: { format: 'camelCase' } };
const threeWildcards = {
  fields: ['users.*.id', { key: 'users.*.login', newKey: 'users.*.name' }, 'users.*.url'],
};
const threeKeys = (id) => ({ id, name: `login${id}`, url: '' });

const cases = {
  'dictionary keys, fields of each': {
    size: 2000,
    fields: [{ key: 'users.*', fields: ['id', { key: 'login', newKey: 'name' }] }],
    create: (size) => users(size, user),
    check: equals((size) => users(size, (id) => ({ id, name: `login${id}` }))),
  },
  'dictionary keys, camelCase': {
    // More keys than any cache holds, so that both sizes do the same work for a key.
    size: 10_000,
    ...camelCase,
    create: (size) => users(size, (id) => id),
    check: equals((size) => ({
      users: dictionary(
        size,
        (id) => `userN${id}`,
        (id) => id,
      ),
    })),
  },
  'words in each of 500 keys, camelCase': {
    // Again more text than any cache holds.
    size: 100,
    ...camelCase,
    create: (size) =>
      dictionary(
        500,
        (id) => `key${id}${'_word'.repeat(size)}`,
        (id) => id,
      ),
    check: equals((size) =>
      dictionary(
        500,
        (id) => `key${id}${'Word'.repeat(size)}`,
        (id) => id,
      ),
    ),
  },
  'dictionary keys, three wildcards into one object': {
    size: 2000,
    ...threeWildcards,
    create: (size) => users(size, user),
    check: equals((size) => users(size, threeKeys)),
  },
  'elements, three wildcards into one array': {
    size: 2000,
    ...threeWildcards,
    create: (size) => ({ users: times(size, user) }),
    check: equals((size) => ({ users: times(size, threeKeys) })),
  },
  'levels that share one object twice, camelCase': {
    size: 40,
    ...camelCase,
    create(size) {
      let node = { is_leaf: true };
      for (let level = 0; level < size; level++) node = { left_node: node, right_node: node };
      return { top_node: node };
    },
    check(output, size) {
      let node = output.topNode;
      for (let level = 0; level < size; level++) {
        strictEqual(node.leftNode, node.rightNode);
        node = node.leftNode;
      }
      deepStrictEqual(node, { isLeaf: true });
    },
  },
  'objects in cycles, camelCase': {
    size: 2000,
    ...camelCase,
    create(size) {
      const team = {};
      team.all_members = times(size, (id) => ({ user_id: id, own_team: team }));
      return { team };
    },
    check({ team }, size) {
      strictEqual(team.allMembers.length, size);
      team.allMembers.forEach(({ userId, ownTeam }, id) => {
        strictEqual(userId, id);
        strictEqual(ownTeam, team);
      });
    },
  },
};

export default async function run() {
  const rows = [];
  for (const [name, { size, fields, options, create, check }] of selected(cases)) {
    const mapper = compile(fields, options);
    const small = times(10, () => create(size));
    const large = create(size * 10);
    check(mapper(small[0]), size);
    check(mapper(large), size * 10);
    const { smallTime, largeTime, growth } = await raceSizes(mapper, small, large, {
      rounds: 5,
      milliseconds: 25,
    });
    rows.push({
      cells: [name, count(size), duration(smallTime), duration(largeTime)],
      target: `at most ${LIMIT}×`,
      ...atMost(growth, LIMIT, factor(growth)),
    });
  }
  return { title: 'Ten times the input', head: ['n counts', 'n', 'time of n', 'of 10 n'], rows };
}
