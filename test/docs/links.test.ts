import { expect, test } from 'vitest';
import { pages, read } from './files.js';
import { brokenLinks } from './links.js';

test.each(pages)('the links of %s resolve', (file) => {
  expect(brokenLinks(file, read(file))).toEqual([]);
});

test('a link to a missing file or heading is found', () => {
  const page = [
    '# The `.map()` step',
    '[good](../LICENSE), [good](#the-map-step), [absolute](https://example.com/none), `a[0](b)`',
    '[bad](none.md)',
    '![bad](none.svg) [bad](#none)',
  ].join('\n');
  expect(brokenLinks('docs/page.md', page)).toEqual([
    'docs/page.md:3: none.md',
    'docs/page.md:4: none.svg',
    'docs/page.md:4: #none',
  ]);
});
