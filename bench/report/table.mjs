// A workload gives a table: { title, head, rows, bars? }. All columns but the first hold figures.
import { availableParallelism, cpus, totalmem } from 'node:os';

export function toText({ title, head, rows }) {
  const grid = [head, ...rows];
  const pad = (cell, column) => {
    const width = Math.max(...grid.map((cells) => cells[column].length));
    return column ? cell.padStart(width) : cell.padEnd(width);
  };
  return [title, ...grid.map((cells) => `  ${cells.map(pad).join('   ')}`.trimEnd())].join('\n');
}

export function toMarkdown({ head, rows }) {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function describeMachine() {
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${hardware}, ${memory}, ${process.platform} ${process.arch}, Node ${process.version}.`;
}
