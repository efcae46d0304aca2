// The kinds of node in a plan. Each has `run`, a closure that is the specification, and `emit`,
// which writes code that does the same.
import type { Cursor } from '../runtime/locate.js';
import type { Place } from '../runtime/place.js';
import type { Run } from '../runtime/run.js';
import type { Output } from '../runtime/write.js';
import type { Container } from '../support/objects.js';
import type { Code, Slot } from './code.js';

/** One call of a plan's closures. */
export interface Call extends Run {
  readonly slots: readonly unknown[];
  /** Counts the objects mapped so far. */
  objects: number;
  /** By slot, the sets of keys that an `extend` has given. They outlive the call. */
  readonly keySets: (readonly string[])[][];
  /** Hears of each nested list that may still get code, in case one call maps very many objects. */
  readonly warm: ((list: List, call: Call) => void) | undefined;
  /** For the empty form: the lists that are being filled. */
  visiting?: Set<List>;
}

/** One list at work on one object. */
export interface Frame extends Output {
  readonly run: Call;
  readonly parent: unknown;
  /** The key that the wildcard of the enclosing field matched. */
  readonly key: string | undefined;
  place: Place;
  result: Container;

  // What the steps of the field in progress share.
  /** On a wildcard field: the last match, and the container that it lies in. */
  match: Place | undefined;
  holder: Container | undefined;
  /** The place of the value, where that depends on the data. */
  cursor: Cursor | undefined;
  /** The places of the elements, once they are no longer at their own indices. */
  rows: Place[] | undefined;
  /** For the empty form: what the model has for this field. */
  sample: unknown;
}

/** Says where a value came from. It is asked only by an error, a nested list and an omit. */
export interface Way {
  run(frame: Frame): Place;
  emit(code: Code): string;
  /** The link from the list's own place, if that is always the same. */
  readonly link?: Place;
}

/** Reads a field's value. */
export interface Source {
  run(frame: Frame): unknown;
  /** Gives an expression. */
  emit(code: Code): string;
  /** It sets `cursor`. */
  readonly hasCursor?: boolean;
}

/** Works on a field's value. */
export interface Step {
  run(value: unknown, frame: Frame): unknown;
  /** Writes statements that replace the variable `value`. */
  emit(value: string, code: Code): void;
  /** What it does to the empty form, if not the same as `run`. No callback but a default runs there. */
  empty?(value: unknown, frame: Frame): unknown;
}

/** A source with its steps. It deals with its own errors. */
export interface Value {
  run(frame: Frame): unknown;
  /** Gives the name of the variable that holds it. */
  emit(code: Code): string;
}

/** Adds to a list's result. */
export interface Member {
  run(frame: Frame): void;
  /** Writes statements that add to `code.result()`. */
  emit(code: Code): void;
  /** Its place in an object literal, if it can have one. */
  entries?(code: Code): Entries | undefined;
  /** It makes the result itself. */
  readonly startsResult?: boolean;
}

export interface Entries {
  /** The keys that it writes. More than one in a path nest. */
  readonly paths: readonly (readonly string[])[];
  /** Computes a value for each path. */
  emit(): EntryValues;
}

export interface EntryValues {
  readonly values: readonly string[];
  /** Adds whatever has no path. If there is any such thing, one of the values is `undefined`. */
  emitRest?(): void;
}

/** Maps one object. */
export interface ListNode {
  run(frame: Frame): unknown;
  /** Writes the body of a function. */
  emit(code: Code): void;
}

/** A list that is lowered when it is first needed, so that it may hold itself. */
export class List implements ListNode {
  /** `run` is generated code, or cannot become that. */
  isSettled = false;
  private node: ListNode | undefined;

  constructor(private readonly lower: () => ListNode) {}

  /** The node's own closure takes its place, so that a level of the data costs no extra call. */
  run = (frame: Frame): unknown => {
    this.run = this.lowered().run;
    return this.run(frame);
  };

  emit(code: Code): void {
    this.lowered().emit(code);
  }

  lowered(): ListNode {
    this.node ??= this.lower();
    return this.node;
  }
}

/** The callback in a slot. */
export const callbackIn = (frame: Frame, slot: Slot): ((...given: unknown[]) => unknown) =>
  frame.run.slots[slot] as (...given: unknown[]) => unknown;

/** For a step that leaves the empty form as it is. */
export const unchanged = (value: unknown): unknown => value;
