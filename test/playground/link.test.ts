import { expect, test } from 'vitest';
import { MAX_SIZE } from '../../playground/src/limits.js';
import { readFragment, sharedFragment } from '../../playground/src/page/link.js';

test.each([
  { json: '', code: '' },
  { json: '{ not JSON \ud83e', code: '// Zoë 🦊 #&%\r\n' },
  { json: '"'.repeat(MAX_SIZE.json), code: '\\'.repeat(MAX_SIZE.code) },
])('a link holds any two texts that fit (%#)', async (state) => {
  const fragment = await sharedFragment(state);
  expect(fragment).toMatch(/^#share=[\w-]+$/);
  expect(await readFragment(fragment)).toStrictEqual(state);
});

test.each([MAX_SIZE.json + 1, 10 * MAX_SIZE.json])(
  'a link to %i bytes is refused',
  async (size) => {
    const fragment = await sharedFragment({ json: ' '.repeat(size), code: '' });
    expect(await readFragment(fragment)).toContain('more than the playground takes');
  },
);

test('a damaged link is refused', async () => {
  const fragment = await sharedFragment({ json: '{}', code: 'map(data).all()' });
  const wrongShape = await sharedFragment({ json: 1, code: '' });
  for (const damaged of [fragment.slice(0, -8), '#share=%%', '#other', wrongShape]) {
    expect(await readFragment(damaged)).toContain('damaged');
  }
});
