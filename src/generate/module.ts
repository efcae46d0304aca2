import {
  type Callee,
  type Helper,
  type Input,
  type Known,
  objectLiteral,
  quote,
  type Slot,
} from '../nodes/code.js';
import { Omissions } from '../runtime/omissions.js';
import { Names } from './names.js';

/** Thrown where a plan would take more code than it is worth. Its closures do the work then. */
export class TooLarge extends Error {}

const MAX_LINES = 20_000;

export interface ModuleOptions {
  readonly stops: boolean;
  /** The code serves many calls with different slots, so it reads them from `run.slots`. */
  readonly sharesSlots?: boolean | undefined;
  /** No closures stand by for a polluted `Object.prototype`, so each read looks out for itself. */
  readonly guardsReads?: boolean | undefined;
  readonly known?: ((slot: Slot) => Known) | undefined;
}

export interface Signature {
  readonly name: string;
  /** Missing while the function is being written. */
  inputs?: readonly Input[];
  /** It was called while it was being written. */
  recurses?: boolean;
}

/** All the functions and constants that are written for one plan. */
export class Module {
  readonly names = new Names();
  readonly helpers = new Set<Helper>();
  readonly slots = new Map<Slot, string>();
  /** The keys that are read straight from the data, which no prototype may supply. */
  readonly readKeys = new Set<string>();
  readonly signatures = new Map<Callee, Signature>();
  private readonly constants = new Map<string, string>();
  private readonly functions: string[] = [];
  private lines = 0;

  constructor(readonly options: ModuleOptions) {}

  countLine(): void {
    if (++this.lines > MAX_LINES) throw new TooLarge('it would take too much code');
  }

  constant(hint: string, data: unknown): string {
    const text = this.literal(data);
    const name = this.constants.get(text) ?? this.names.inModule(hint);
    this.constants.set(text, name);
    return name;
  }

  addFunction(text: string): void {
    this.functions.push(text);
  }

  text(): string {
    const constants = Array.from(this.constants, ([text, name]) => `const ${name} = ${text};`);
    return [constants.join('\n'), ...this.functions].join('\n\n');
  }

  /** The planner's own data as source. Its keys are the planner's, and the user's text is quoted. */
  private literal(data: unknown): string {
    if (typeof data === 'string') return quote(data);
    if (typeof data !== 'object' || !data) return `${data}`;
    if (Array.isArray(data)) return `[${data.map((item) => this.literal(item)).join(', ')}]`;
    if (data instanceof Omissions) {
      this.helpers.add('Omissions');
      return `new Omissions(${this.literal(data.paths)})`;
    }
    const present = Object.entries(data).filter(
      ([, value]) => value !== undefined && value !== false,
    );
    return objectLiteral(present.map(([key, value]) => [key, this.literal(value)]));
  }
}
