import type { Digit } from '../path/path.js';
import type { IsPattern } from './values.js';

// The twin of `src/support/key-format.ts`. type-fest's case types cost ten times as much a key, and
// split words by other rules.

type Mark = '_' | '$' | '@' | '-';

// biome-ignore format: a table
type Punctuation =
  | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '.' | '/' | ':' | ';'
  | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~' | '¡' | '¢'
  | '£' | '¤' | '¥' | '¦' | '§' | '¨' | '©' | '«' | '¬' | '®' | '¯' | '°' | '±' | '²' | '³' | '´'
  | '¶' | '·' | '¸' | '¹' | '»' | '¼' | '½' | '¾' | '¿' | '×' | '÷' | '‐' | '‑' | '‒' | '–' | '—'
  | '―' | '‖' | '‗' | '‘' | '’' | '‚' | '‛' | '“' | '”' | '„' | '‟' | '†' | '‡' | '•' | '‣' | '․'
  | '‥' | '…' | '‧' | '₹' | '€' | '™' | '←' | '↑' | '→' | '↓' | '、' | '。' | '\x00' | '\x01' | '\x02'
  | '\x03' | '\x04' | '\x05' | '\x06' | '\x07' | '\x08' | '\x09' | '\x0a' | '\x0b' | '\x0c' | '\x0d'
  | '\x0e' | '\x0f' | '\x10' | '\x11' | '\x12' | '\x13' | '\x14' | '\x15' | '\x16' | '\x17' | '\x18'
  | '\x19' | '\x1a' | '\x1b' | '\x1c' | '\x1d' | '\x1e' | '\x1f' | '\x7f' | '\x80' | '\x81' | '\x82'
  | '\x83' | '\x84' | '\x85' | '\x86' | '\x87' | '\x88' | '\x89' | '\x8a' | '\x8b' | '\x8c' | '\x8d'
  | '\x8e' | '\x8f' | '\x90' | '\x91' | '\x92' | '\x93' | '\x94' | '\x95' | '\x96' | '\x97' | '\x98'
  | '\x99' | '\x9a' | '\x9b' | '\x9c' | '\x9d' | '\x9e' | '\x9f' | '\xa0' | '\xad';

/** The first halves of emoji, and of the letters whose case cannot be told from a half. */
type HalfCharacter =
  '\ud801' | '\ud803' | '\ud806' | '\ud81b' | '\ud83a' | '\ud83c' | '\ud83d' | '\ud83e';

type StaysWhole = `${Digit | ' '}${string}` | `${string}${Punctuation | HalfCharacter}${string}`;

/** Each hexadecimal digit as `x`. */
type Outline<Text, Done extends string = ''> = Text extends `${infer Letter}${infer Rest}`
  ? Outline<
      Rest,
      `${Done}${Lowercase<Letter> extends Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' ? 'x' : Letter extends '-' ? '-' : '?'}`
    >
  : Done;

type IsUuid<Core> = Core extends `${string}-${string}-${string}-${string}-${string}`
  ? Outline<Core> extends 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'
    ? true
    : false
  : false;

/**
 * A key in a format. Without a format it stays as it is.
 *
 * @example
 * type Camel = FormatKey<'_avatar_url', 'camelCase'>; //: '_avatarUrl'
 * type Snake = FormatKey<'XMLHttpPort', 'snake_case'>; //: 'xml_http_port'
 */
export type FormatKey<Key, Format> = Format extends undefined
  ? Key
  : Key extends string
    ? IsPattern<Key> extends true
      ? Key extends `${number}`
        ? Key
        : string
      : Key extends Unusual
        ? Respell<`${Key}`, Format, '', ''>
        : JoinWords<BreakAtCapitals<`${Key}`, '', ''>, Format, ''>
    : Key;

/** The keys that need more than a split at `_` and at capitals. */
type Unusual =
  StaysWhole | `${Mark}${string}` | `${string}${Mark}` | `${string}${' ' | '-' | '__'}${string}`;

type Respell<
  Core extends string,
  Format,
  Before extends string,
  After extends string,
> = Core extends `${Mark}${string}` | `${string}${Mark}`
  ? Core extends `${infer First extends Mark}${infer Rest}`
    ? Respell<Rest, Format, `${Before}${First}`, After>
    : {
        [Last in Mark]: Core extends `${infer Rest}${Last}`
          ? Respell<Rest, Format, Before, `${Last}${After}`>
          : never;
      }[Mark]
  : `${Before}${Core extends StaysWhole ? Core : IsUuid<Core> extends true ? Core : Spelled<Core, Format>}${After}`;

/** A run of underscores means something of its own in snake case, such as a Django look-up. */
type Spelled<Core extends string, Format> = [Core, Format] extends [
  `${infer Head}__${infer Rest}`,
  'snake_case' | 'CONSTANT_CASE',
]
  ? `${JoinWords<Words<Head>, Format, ''>}__${AfterRun<Rest, Format>}`
  : JoinWords<Words<Core>, Format, ''>;

type AfterRun<Text extends string, Format> = Text extends `_${infer Rest}`
  ? `_${AfterRun<Rest, Format>}`
  : Spelled<Text, Format>;

/** The text with `_` wherever a word ends. */
type Words<Core extends string> = Core extends `${infer Head} ${infer Rest}`
  ? Words<`${Head}_${Rest}`>
  : Core extends `${infer Head}-${infer Rest}`
    ? Words<`${Head}_${Rest}`>
    : BreakAtCapitals<Core, '', ''>;

type BreakAtCapitals<Text extends string, Previous extends string, Done extends string> =
  Text extends Lowercase<Text>
    ? `${Done}${Text}`
    : Text extends `${infer Letter}${infer Rest}`
      ? BreakAtCapitals<
          Rest,
          Letter,
          `${Done}${Letter extends Lowercase<Letter> ? '' : Break<Previous, Letter, Rest, Done>}${Letter}`
        >
      : never;

/** A capital starts a word after a small letter or a digit, and before a small letter. */
type Break<
  Previous extends string,
  Letter extends string,
  Rest extends string,
  Before extends string,
> = Previous extends Digit
  ? '_'
  : Previous extends Uppercase<Previous>
    ? Rest extends Capitalize<Rest>
      ? ''
      : Previous extends Lowercase<Previous>
        ? '_'
        : IsPlural<`${Before}${Letter}`, Rest> extends true
          ? ''
          : '_'
    : '_';

/**
 * Whether a lone `s` ends a run of capitals. In mid-key `Is` and `As` are words of their own.
 *
 * @example
 * type Urls = IsPlural<'imageURL', 's'>; //: true
 * type Is = IsPlural<'userIDI', 'sSet'>; //: false
 */
type IsPlural<Run, Rest> = Rest extends `s${infer After}`
  ? After extends Capitalize<After>
    ? After extends Uncapitalize<After>
      ? true
      : Run extends `${string}${'API' | 'URI'}`
        ? true
        : Run extends `${string}${'I' | 'A'}`
          ? false
          : true
    : false
  : false;

type JoinWords<
  Text extends string,
  Format,
  Done extends string,
> = Text extends `${infer Word}_${infer Rest}`
  ? JoinWords<Rest, Format, AddWord<Done, Lowercase<Word>, Format>>
  : AddWord<Done, Lowercase<Text>, Format>;

type AddWord<Done extends string, Word extends string, Format> = Word extends ''
  ? Done
  : Format extends 'camelCase'
    ? `${Done}${Done extends '' ? Word : Capitalize<Word>}`
    : Format extends 'PascalCase'
      ? `${Done}${Capitalize<Word>}`
      : `${Done extends '' ? '' : `${Done}${Format extends 'kebab-case' ? '-' : '_'}`}${Format extends 'CONSTANT_CASE' ? Uppercase<Word> : Word}`;
