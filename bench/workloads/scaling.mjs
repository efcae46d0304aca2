import { deepStrictEqual, strictEqual } from 'node:assert';
import { times } from '../harness/data.mjs';
import { compile } from '../harness/library.mjs';
import { selected } from '../harness/only.mjs';
import { measureOnce } from '../harness/processes.mjs';
import { race } from '../harness/timing.mjs';
import { count, duration, factor } from '../report/figures.mjs';

const dictionary = (size, keyOf, create) =>
  Object.fromEntries(times(size, (index) => [keyOf(index), create(index)]));
const users = (size, tag, create) => ({ users: dictionary(size, (id) => `${tag}_n${id}`, create) });
const user = (id) => ({ id, login: `login${id}`, site_admin: false, url: '' });
const equals = (expected) => (output, size, tag) => deepStrictEqual(output, expected(size, tag));

const camelCase = { fields: ['*'], options: { format: 'camelCase' } };
const threeWildcards = {
  fields: ['users.*.id', { key: 'users.*.login', newKey: 'users.*.name' }, 'users.*.url'],
};
const threeKeys = (id) => ({ id, name: `login${id}`, url: '' });

/** `tag` gives each input keys of its own, or a cache would serve the small inputs alone. */
const cases = {
  // Shows what a large dictionary costs in the JavaScript engine itself.
  'dictionary keys, hand-written loop': {
    size: 10_000,
    byHand({ users: source }) {
      const result = {};
      for (const key of Object.keys(source)) {
        const { id, login } = source[key];
        result[key] = { id, name: login };
      }
      return { users: result };
    },
    create: (size, tag) => users(size, tag, user),
    check: equals((size, tag) => users(size, tag, (id) => ({ id, name: `login${id}` }))),
  },
  'dictionary keys, fields of each': {
    size: 10_000,
    fields: [{ key: 'users.*', fields: ['id', { key: 'login', newKey: 'name' }] }],
    create: (size, tag) => users(size, tag, user),
    check: equals((size, tag) => users(size, tag, (id) => ({ id, name: `login${id}` }))),
  },
  'dictionary keys, camelCase': {
    size: 10_000,
    ...camelCase,
    create: (size, tag) => users(size, tag, Number),
    check: equals((size, tag) => ({ users: dictionary(size, (id) => `${tag}N${id}`, Number) })),
  },
  'words in each of 500 keys, camelCase': {
    size: 100,
    ...camelCase,
    create: (size, tag) => dictionary(500, (id) => `${tag}${id}${'_word'.repeat(size)}`, Number),
    check: equals((size, tag) =>
      dictionary(500, (id) => `${tag}${id}${'Word'.repeat(size)}`, Number),
    ),
  },
  'dictionary keys, three wildcards into one object': {
    size: 10_000,
    ...threeWildcards,
    create: (size, tag) => users(size, tag, user),
    check: equals((size, tag) => users(size, tag, threeKeys)),
  },
  'elements, three wildcards into one array': {
    size: 10_000,
    ...threeWildcards,
    create: (size) => ({ users: times(size, user) }),
    check: equals((size) => ({ users: times(size, threeKeys) })),
  },
  'levels that share one object twice, camelCase': {
    size: 40,
    long: false,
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
    size: 10_000,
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

export async function measure() {
  const rows = [];
  for (const [name, { size, long = true, byHand, fields, options, create, check }] of selected(
    cases,
  )) {
    const mapper = byHand ?? compile(fields, options);
    // Ten small inputs against one large, with all results kept: both sides fill the heap alike.
    const small = [...'abcdefghij'].map((tag) => create(size, tag));
    const large = [create(size * 10, 'z')];
    check(mapper(small[0]), size, 'a');
    check(mapper(large[0]), size * 10, 'z');
    const pass = (inputs) => inputs.map((input) => mapper(input));
    const timing = await race(
      { small: { input: () => small, pass }, large: { input: () => large, pass } },
      { rounds: 5, long },
    );
    const growth = timing.ratio('large', 'small') * 10;
    const durations = [timing.time('small') / 10, timing.time('large')].map(duration);
    rows.push([name, count(size), ...durations, factor(growth)]);
  }
  return {
    title: 'Ten times the input',
    head: ['what grows', 'n', 'time of n', 'of 10 n', 'growth'],
    rows,
  };
}

export const table = () => measureOnce('scaling');
