import { readFile, writeFile } from 'node:fs/promises';
import { drawChart } from './chart.mjs';
import { describeMachine, toMarkdown } from './table.mjs';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const CHART = new URL('../../docs/performance.svg', import.meta.url);

function replaceBlock(page, name, text) {
  const opening = `<!-- bench:${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(`<!-- /bench:${name} -->`, start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md has no markers for "${name}"`);
  return `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`;
}

/** Puts the figures of a whole run between the page's markers, and draws the chart. */
export async function writeDocs(tables) {
  const all = Object.values(tables);
  let page = await readFile(PAGE, 'utf8');
  page = replaceBlock(page, 'run', describeMachine());
  for (const [name, table] of Object.entries(tables)) {
    page = replaceBlock(page, name, toMarkdown(table));
  }
  await writeFile(PAGE, page);
  await writeFile(CHART, drawChart(all.filter((table) => table.bars)));
}
