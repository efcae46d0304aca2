import type { Respelled } from './copy.js';
import type { KeysWithoutNulls } from './drop-nulls.js';
import type { Trimmed } from './omit.js';

// A format, `.dropNulls()` and `**` go to any depth. A declaration file can only spell a recursive
// result by a name, and writes `any` where it has none. So the deep levels of a result get one.

/** How many objects lie above a value. The first levels are spelled out, for hovers. */
export type Level = 0 | 1 | 2 | 3 | 4 | 'named';

export type Deeper<At extends Level> = {
  0: 1;
  1: 2;
  2: 3;
  3: 4;
  4: 'named';
  named: 'named';
}[At];

/**
 * An object deep inside a chain's output: `Value` after a format, an omit or `.dropNulls()`. The
 * compiler writes this name into declaration files. In your own code, use `Output`.
 */
export type Reshaped<Value, Rule> = {
  [Key in keyof Applied<Value, Rule>]: Applied<Value, Rule>[Key];
};

type Applied<Value, Rule> = Rule extends { format: infer Format; except: infer Known }
  ? Respelled<Value, Format, Format, Known, 'named'>
  : Rule extends { omit: infer Paths }
    ? Trimmed<Value, Paths, 'named'>
    : KeysWithoutNulls<Value, 'named'>;
