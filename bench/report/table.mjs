// A workload gives a table: { title, head, rows: [{ cells, target?, met?, shown? }], bars? }.
import { availableParallelism, cpus, totalmem } from 'node:os';

function verdict({ target, met, shown }) {
  if (!target) return '';
  return (met ? 'met' : 'MISSED') + (shown ? `: ${shown}` : '');
}

const toGrid = ({ head, rows }) => [
  [...head, 'target', 'result'],
  ...rows.map((row) => [...row.cells, row.target ?? '', verdict(row)]),
];

const isFigure = (table, column) => column > 0 && column < table.head.length;

export function toText(table) {
  const grid = toGrid(table);
  const pad = (cell, column) => {
    const width = Math.max(...grid.map((cells) => cells[column].length));
    return isFigure(table, column) ? cell.padStart(width) : cell.padEnd(width);
  };
  return [table.title, ...grid.map((cells) => `  ${cells.map(pad).join('   ')}`.trimEnd())].join(
    '\n',
  );
}

export function toMarkdown(table) {
  const [head, ...rows] = toGrid(table);
  const rule = head.map((_, column) => (isFigure(table, column) ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function describeTargets(tables) {
  const judged = tables.flatMap(({ title, rows }) =>
    rows.filter((row) => row.target).map((row) => ({ ...row, title })),
  );
  const missed = judged.filter((row) => !row.met);
  const total = `${judged.length - missed.length} of ${judged.length} targets are met.`;
  const lines = missed.map((row) => `- ${row.title}: ${row.cells[0]}`);
  return missed.length ? [`${total} Missed:\n`, ...lines].join('\n') : total;
}

export function describeMachine() {
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${hardware}, ${memory}, ${process.platform} ${process.arch}, Node ${process.version}.`;
}
