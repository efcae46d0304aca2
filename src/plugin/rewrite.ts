// Takes the steps out of a chain's text, and leaves its callbacks and values where they are.
import type MagicString from 'magic-string';
import type { Surroundings } from './print.js';
import type { Reading, Reference } from './reading.js';
import { passedParts, type Reduced } from './reuse.js';
import { endOf, type Path, startOf } from './syntax.js';

export class Rewriter {
  /** The stretches of the source that are gone. */
  private readonly gaps: [start: number, end: number][] = [];

  constructor(
    private readonly text: MagicString,
    private readonly reduced: Reduced,
    private readonly around: Surroundings,
  ) {}

  /** Writes `open`, the passed parts with commas between them, and `close`. */
  replace(reading: Reading, open: string, close: string): void {
    let from = startOf(reading.path);
    // In `return(chain)`, the parenthesis was all that ended the keyword.
    let pending = /[\w$]/.test(this.text.original.charAt(from - 1)) ? ` ${open}` : open;
    for (const [index, part] of passedParts(reading).entries()) {
      if (index) pending += ', ';
      if (part.kind === 'reference') {
        pending += this.valuesOf(part);
        continue;
      }
      const [helper, ...more] = part.through ?? [];
      if (helper) pending += `${this.around.imported(helper)}(`;
      this.fill(from, startOf(part.path), pending);
      pending = helper ? `${more.map((text) => `, ${text}`).join('')})` : '';
      from = endOf(part.path);
    }
    this.fill(from, endOf(reading.path), pending + close);
  }

  isGone(path: Path): boolean {
    return this.gaps.some(([start, end]) => start <= startOf(path) && endOf(path) <= end);
  }

  private valuesOf({ definition: { binding, isCallback } }: Reference): string {
    const { name } = binding.identifier;
    if (!this.reduced.has(binding)) return `${this.around.imported('valuesOfChain')}(${name})`;
    return isCallback ? `${name}()` : name;
  }

  private fill(start: number, end: number, content: string): void {
    this.gaps.push([start, end]);
    this.text.update(start, end, content);
  }
}
