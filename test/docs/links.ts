import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './compile.js';
import { lineAt, prose } from './extract.js';
import { read } from './files.js';

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: *(\S+)|\b(?:src|href)="([^"]+)"/gm;

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  const seen = new Map<string, number>();
  return [...prose(page).matchAll(/^#+ +(.*)$/gm)].map(([, heading]) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = seen.get(slug) ?? 0;
    seen.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  });
}

/** The relative links of a page that lead to no file or heading, each as `file:line: link`. */
export function brokenLinks(file: string, page: string): string[] {
  const text = prose(page).replace(/`[^`\n]*`/g, '');
  const resolves = (link: string): boolean => {
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? join(dirname(file), path) : file;
    if (path && !existsSync(join(root, target))) return false;
    if (!anchor || !target.endsWith('.md')) return true;
    return anchorsOf(path ? read(target) : page).includes(anchor);
  };
  return [...text.matchAll(LINK)]
    .map((match) => ({ link: match[1] ?? match[2] ?? match[3], line: lineAt(text, match.index) }))
    .filter(({ link }) => !/^[a-z]+:/.test(link) && !resolves(link))
    .map(({ link, line }) => `${file}:${line}: ${link}`);
}
