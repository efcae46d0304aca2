import { INPUTS } from '../nodes/code.js';
import * as runtime from '../runtime/index.js';

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw true
  try typeof undefined var void while with yield`;

const MAX_LENGTH = 40;

/** A plain identifier that recalls the hint, which may be any text of the user's. */
function identifierOf(hint: string): string {
  const words = hint.slice(0, MAX_LENGTH).match(/[A-Za-z\d]+/g) ?? ['value'];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^\d/.test(name) ? `at${name}` : name.charAt(0).toLowerCase() + name.slice(1);
}

/**
 * Hands out names. A variable has a name of its own in its whole function, since Hermes has no
 * block scope there, and none hides a name of the module.
 */
export class Names {
  private readonly ofModule = new Set([
    ...KEYWORDS.split(/\s+/),
    ...INPUTS,
    ...Object.keys(runtime),
  ]);
  private readonly ofAnyFunction = new Set<string>();

  inModule(hint: string): string {
    const name = this.free(hint, this.ofAnyFunction);
    this.ofModule.add(name);
    return name;
  }

  inFunction(hint: string, taken: Set<string>): string {
    const name = this.free(hint, taken);
    taken.add(name);
    this.ofAnyFunction.add(name);
    return name;
  }

  private free(hint: string, taken: Set<string>): string {
    const base = identifierOf(hint);
    let name = base;
    for (let count = 2; taken.has(name) || this.ofModule.has(name); count++) name = base + count;
    return name;
  }
}
