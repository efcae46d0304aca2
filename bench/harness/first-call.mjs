// Times a mapper from its definition to its first result, in a process that has mapped nothing yet.
import { deepStrictEqual } from 'node:assert';

// `key` differs from one mapper to the next, so that none finds the work of another in a cache.
const LIBRARIES = {
  async fieldwright() {
    const { map } = await import('./library.mjs');
    // biome-ignore format: one field to a line
    return (key) =>
      map()
        .pick(key, 'title', 'created_at')
        .field('body').default('')
        .field('user').rename('author').fields((user) => user.pick('id', 'login'))
        .compute('size', (pull) => pull.additions + pull.deletions)
        .format('camelCase')
        .build();
  },
  async zod() {
    const z = await import('zod');
    return (key) =>
      z
        .object({
          [key]: z.number(),
          title: z.string(),
          created_at: z.string(),
          body: z.string().nullable(),
          user: z.object({ id: z.number(), login: z.string() }),
          additions: z.number(),
          deletions: z.number(),
        })
        .transform((pull) => ({
          [key]: pull[key],
          title: pull.title,
          createdAt: pull.created_at,
          body: pull.body ?? '',
          author: pull.user,
          size: pull.additions + pull.deletions,
        })).parse;
  },
};

const define = await LIBRARIES[process.argv[2]]();
const user = { id: 2, login: 'ada' };

function nanoseconds(key) {
  const pull = {
    [key]: 1,
    title: 'a',
    created_at: 'b',
    body: null,
    user,
    additions: 3,
    deletions: 4,
  };
  const start = performance.now();
  const result = define(key)(pull);
  const time = (performance.now() - start) * 1e6;
  deepStrictEqual(result, {
    [key]: 1,
    title: 'a',
    createdAt: 'b',
    body: '',
    author: user,
    size: 7,
  });
  return time;
}

const first = nanoseconds('id');
let further = 0;
for (let count = 0; count < 200; count++) further += nanoseconds(`id${count}`) / 200;
process.send({ first, further });
