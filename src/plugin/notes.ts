// Puts what the plugin has to say in the form that bundlers print.
import { SourceMap, type SourceMapPayload } from 'node:module';
import { relative } from 'node:path';
import type { Note } from './compile-module.js';

/** The note at its place in the file as written, where `map` leads from the text that was read. */
export function asWritten(note: Note, map: object | undefined): Note {
  const entry = map && new SourceMap(map as SourceMapPayload).findEntry(note.line - 1, note.column);
  if (!entry || !('originalLine' in entry)) return note;
  return { ...note, line: entry.originalLine + 1, column: entry.originalColumn };
}

export const messageOf = ({ line, column, text }: Note, file: string): string =>
  `${relative(process.cwd(), file)}:${line}:${column + 1}: ${text}`;

export const asLeftAlone = (note: Note): Note => ({
  ...note,
  text: `chain left alone: ${note.text}`,
});
