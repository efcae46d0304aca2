import { HAND } from '../harness/names.mjs';
import { count, factor } from './figures.mjs';

const WIDTH = 760;
const LEFT = 210;
const RIGHT = 70;
const TOP = 64;
const ROW = 19;
const HEADING = 36;

const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const label = (x, y, text, attributes = '') =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escapeText(text)}</text>`;

function colourOf(name) {
  if (name === HAND) return '#1f2328';
  return name.startsWith('fieldwright') ? '#0969da' : '#8c959f';
}

/** A dot for each candidate. The ratios span three powers of ten, so the scale is logarithmic. */
export function drawChart(tables) {
  const ratios = tables.flatMap((table) => table.bars.map((bar) => bar.ratio));
  const low = Math.log10(Math.min(...ratios)) - 0.15;
  const high = Math.log10(Math.max(...ratios));
  const xOf = (ratio) => LEFT + ((Math.log10(ratio) - low) / (high - low)) * (WIDTH - LEFT - RIGHT);

  const marks = [];
  let y = TOP - 14;
  for (const { title, bars } of tables) {
    y += HEADING;
    marks.push(label(16, y, title, 'font-weight="bold"'));
    for (const { name, ratio } of bars) {
      y += ROW;
      const x = xOf(ratio);
      const colour = colourOf(name);
      marks.push(
        label(LEFT - 10, y, name, 'text-anchor="end"'),
        `<path d="M${xOf(1).toFixed(1)} ${y - 4}H${x.toFixed(1)}" stroke="${colour}" stroke-width="2"/>`,
        `<circle cx="${x.toFixed(1)}" cy="${y - 4}" r="5" fill="${colour}"/>`,
        label(Math.max(x, xOf(1)) + 10, y, factor(ratio)),
      );
    }
  }

  const height = y + 20;
  const grid = [];
  for (let power = Math.ceil(low); power <= high; power++) {
    const x = xOf(10 ** power);
    grid.push(
      `<path d="M${x.toFixed(1)} ${TOP}V${height - 10}" stroke="#d8dee4"/>`,
      label(x, TOP - 6, `${count(10 ** power)}×`, 'text-anchor="middle" fill="#57606a"'),
    );
  }

  const title = 'Time as a multiple of a hand-written function (log scale, left is faster)';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    label(16, 28, title, 'font-size="15" font-weight="bold"'),
    ...grid,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
