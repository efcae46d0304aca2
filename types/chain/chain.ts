import type { Field, ITransformOptions } from '../field.js';
import type { Remaining } from '../infer/choice.js';
import type { AfterDot, Checked, NameFault, PathFault, SourceFault } from '../path/check-path.js';
import type { Omissions } from '../path/omit-path.js';
import type { Split } from '../path/path.js';
import type { OrAll, Text } from '../support/values.js';
import type {
  Beside,
  DefaultCall,
  ElementOf,
  Extending,
  FieldsCall,
  FilterCall,
  Info,
  Nested,
  ReplaceCall,
  SeenValue,
} from './callbacks.js';
import type { CaseFault, CasesOf, MissingTag, WithMatch } from './cases.js';
import type {
  Closed,
  Copied,
  Logged,
  NestedStep,
  Opened,
  ReadFrom,
  RenamedTo,
  ScopedTo,
  WithMark,
  WithOmit,
  WithStep,
} from './edit.js';
import type {
  BuiltFunction,
  ChainLinks,
  ContextFor,
  EmptyResult,
  Result,
  ReverseCall,
} from './ends.js';
import type { Log } from './log.js';
import type {
  Blame,
  CallableUnless,
  ExtendFault,
  MergeFault,
  NoField,
  OmitFault,
  Refused,
  RenameFault,
  ReuseFault,
  ScopeFault,
  StepFault,
} from './misfit.js';
import type { OpenValue, SourceValue } from './open.js';
import type { AfterPick, CheckedPick, CurrentOf, Picking } from './pick.js';
import type { At, Computed, Extension, Format, Key, Mapping, Present } from './records.js';
import type { Fitting } from './satisfies.js';
import type { Changed, Setup } from './setup.js';

/**
 * A list of fields in the making. Each step returns a new chain. The type arguments are the
 * chain's own bookkeeping: read its types with `Output` and `Input`.
 */
export interface Chain<in out Within extends Setup, in out Done extends Log, in out Open> {
  /** For the compiler only: there is no such property at run time. */
  readonly '~chain': { setup: Within; log: Closed<Done, Open> };

  /**
   * Copies a key or a dotted path, which may hold `*` and indices, and opens it for further steps.
   *
   * @example
   * map({ user: { id: 1, pin: 7 } }).field('user.id').value(); // => { user: { id: 1 } }
   */
  field<Path extends string>(
    path: Checked<Path, PathFault<Within['current'], Path>>,
  ): Chain<Within, Closed<Done, Open>, Copied<Within['current'], Path>>;

  /**
   * Copies several keys or paths. An object gives each path a name, and a `*` in it collects an
   * array. A step on the value that follows, such as `.default()`, applies to each picked field.
   *
   * @example
   * map({ id: 1, user: { login: 'ada' }, pin: 7 }).pick('id', { author: 'user.login' }).value();
   * // => { id: 1, author: 'ada' }
   */
  pick<const Picks extends readonly Picking[], Self>(
    this: Self,
    ...paths: { [Index in keyof Picks]: CheckedPick<CurrentOf<Self>, Picks[Index]> }
  ): AfterPick<Self, Picks>;

  /**
   * Copies every own key that no other step names.
   *
   * @example
   * map({ id: 1, login: 'ada' }).all().field('login').rename('name').value();
   * // => { id: 1, name: 'ada' }
   */
  all(): Chain<Within, Closed<Done, Open>, Key<'*'>>;

  /**
   * Opens a new field, read from the root, or from the current object after a leading dot. A `*`
   * collects an array.
   *
   * @example
   * map({ labels: [{ name: 'bug' }] }).path('tags', 'labels.*.name').value();
   * // => { tags: ['bug'] }
   */
  path<Name extends string, Path extends string>(
    name: Checked<Name, NameFault<Name, []>>,
    path:
      | Checked<Path, SourceFault<Within['root'], Within['current'], Path>>
      | AfterDot<Within['current'], Path>,
  ): Chain<
    Within,
    Closed<Done, Open>,
    ReadFrom<Within, Closed<Done, Open>, Opened<Name, undefined>, Path>
  >;

  /**
   * Opens a new field, computed from the current object.
   *
   * @example
   * map({ added: 5, removed: 2 }).compute('size', (diff) => diff.added + diff.removed).value();
   * // => { size: 7 }
   */
  compute<Name extends string, Value>(
    name: Checked<Name, NameFault<Name, []>>,
    compute: (current: Within['current'], info: Info<Within>) => Value,
  ): Chain<
    Within,
    Closed<Done, Open>,
    WithStep<Opened<Name, Computed>, Mapping<Value, never, never>>
  >;

  /**
   * Adds the keys of the object that a callback returns, exactly as written. A key that holds
   * `undefined` is left out, and a result of `null`, `undefined` or `false` adds none.
   *
   * @example
   * map({ id: 1, state: 'open' }).pick('id').extend((s) => ({ isOpen: s.state === 'open' })).value();
   * // => { id: 1, isOpen: true }
   */
  extend<Value extends Extending>(
    callback: ((current: Within['current'], info: Info<Within>) => Value) &
      Blame<ExtendFault<Value>>,
  ): Chain<Within, [...Closed<Done, Open>, Extension<Value>], undefined>;

  /**
   * Opens a new nested object, filled from the current one by a chain or a built mapper.
   *
   * @example
   * map({ id: 1, lat: 59, lng: 10 }).group('geo', (b) => b.pick('lat', 'lng')).value();
   * // => { geo: { lat: 59, lng: 10 } }
   */
  group<Name extends string, Given extends object>(
    name: Checked<Name, NameFault<Name, []>>,
    describe: Nested<Beside<Within, Closed<Done, Open>, Within['current']>, Given>,
  ): Chain<
    Within,
    Closed<Done, Open>,
    WithStep<Opened<Name, At<'current', []>>, NestedStep<Given>>
  >;

  /**
   * Adds fields by the value of a discriminant, which is copied too. Every tag needs a case, and
   * an unknown one throws a `MappingError`.
   *
   * @example
   * type Shape = { kind: 'dot'; x: number } | { kind: 'text'; body: string };
   * const toRow = map<Shape>()
   *   .match('kind', { dot: (b) => b.pick('x'), text: (b) => b.field('body').rename('label') })
   *   .build();
   * toRow({ kind: 'text', body: 'hi' }); // => { kind: 'text', label: 'hi' }
   */
  match<Path extends string, Cases extends CasesOf<Within, Closed<Done, Open>, Path>>(
    key: Checked<
      Path,
      OrAll<
        PathFault<Within['current'], Path>,
        CaseFault<Within, Path, Cases> | MissingTag<Within, Path, Cases>
      >
    >,
    cases: Cases,
  ): Chain<Within, WithMatch<Closed<Done, Open>, Path, Cases, undefined>, undefined>;

  /**
   * Adds fields by the value of a discriminant, with `otherwise` for the tags that have no case.
   *
   * @example
   * type Shape = { kind: 'dot'; id: number; x: number } | { kind: 'line'; id: number };
   * const toRow = map<Shape>().pick('id').match('kind', { dot: (b) => b.pick('x') }, (b) => b);
   * toRow.build()({ kind: 'line', id: 3 }); // => { id: 3, kind: 'line' }
   */
  match<
    Path extends string,
    Cases extends CasesOf<Within, Closed<Done, Open>, Path>,
    Otherwise extends Logged,
  >(
    key: Checked<
      Path,
      OrAll<
        PathFault<Within['current'], Path>,
        | CaseFault<Within, Path, Cases>
        | ReuseFault<
            Within,
            Remaining<Within['current'], Split<Path>, Text<keyof Cases>>,
            Otherwise
          >
      >
    >,
    cases: Cases,
    otherwise: (
      b: Beside<
        Within,
        Closed<Done, Open>,
        OrAll<Remaining<Within['current'], Split<Path>, Text<keyof Cases>>, Within['current']>
      >,
    ) => Otherwise,
  ): Chain<Within, WithMatch<Closed<Done, Open>, Path, Cases, Otherwise>, undefined>;

  /**
   * Writes the open field to another path. Dots nest.
   *
   * @example
   * map({ lat: 59 }).field('lat').rename('geo.lat').value(); // => { geo: { lat: 59 } }
   */
  rename<Name extends string>(
    path: Checked<Name, RenameFault<Open, Name>>,
  ): Chain<Within, Done, RenamedTo<Open, Name>>;

  /**
   * Takes the open field's value from a path of the root. Before any field, it starts the whole
   * chain in that part of the model.
   *
   * @example
   * map({ id: 1, repo: { id: 9 } }).field('id').scope('repo.id').value(); // => { id: 9 }
   * map({ data: [{ id: 1, pin: 7 }] }).scope('data').pick('id').value(); // => [{ id: 1 }]
   */
  scope<Path extends string>(
    path: Checked<Path, ScopeFault<Within, Done, Open, Path>> | AfterDot<Within['current'], Path>,
  ): [Done, Open] extends [readonly [], undefined]
    ? Chain<ScopedTo<Within, Path>, Done, Open>
    : Chain<Within, Done, ReadFrom<Within, Done, Open, Path>>;

  /**
   * Keeps the array elements that pass. A type guard narrows them.
   *
   * @example
   * map({ sizes: [1, 5, 9] }).field('sizes').filter((n) => n > 1).value(); // => { sizes: [5, 9] }
   */
  readonly filter: [StepFault<Within, Done, Open, 'filter'>] extends [never]
    ? FilterCall<Within, Done, Open, ElementOf<SourceValue<Within, Done, Open>>>
    : (test: Refused<StepFault<Within, Done, Open, 'filter'>>) => Chain<Within, Done, Open>;

  /**
   * Maps a nested object, or each element of an array, by a callback's chain, a reusable
   * chain or a built mapper.
   *
   * @example
   * map({ users: [{ id: 1, pin: 7 }] }).field('users').fields((u) => u.pick('id')).value();
   * // => { users: [{ id: 1 }] }
   */
  readonly fields: FieldsCall<
    Within,
    Done,
    Open,
    SourceValue<Within, Done, Open>,
    StepFault<Within, Done, Open, 'fields'>
  >;

  /**
   * Replaces the value, also when it is `null` or `undefined`. `.reverse()` uses the `inverse`.
   *
   * @example
   * map({ cents: 250 }).field('cents').map((cents) => cents / 100).value(); // => { cents: 2.5 }
   */
  readonly map: ReplaceCall<Within, Done, Open, SeenValue<Within, Done, Open>, never>;

  /**
   * Replaces the value, but lets `null` and `undefined` pass by.
   *
   * @example
   * const toTask = map<{ due: string | null }>().field('due').mapPresent((due) => new Date(due));
   * toTask.build()({ due: null }); // => { due: null }
   */
  readonly mapPresent: ReplaceCall<
    Within,
    Done,
    Open,
    SeenValue<Within, Done, Open>,
    null | undefined
  >;

  /**
   * Replaces `null` and `undefined` by a value, or by what a function makes of the context.
   *
   * @example
   * map<{ body: string | null }>().field('body').default('').build()({ body: null });
   * // => { body: '' }
   */
  readonly default: DefaultCall<Within, Done, Open, OpenValue<Within, Done, Open>>;

  /**
   * Throws a `MappingError` if the value is `null` or `undefined`, and takes both out of its type.
   *
   * @example
   * map<{ id?: number }>().field('id').required().build()({ id: 1 }); // => { id: 1 }
   */
  readonly required: CallableUnless<
    NoField<Open, 'required'>,
    () => Chain<Within, Done, WithStep<Open, Present>>
  >;

  /**
   * Leaves paths out of an object, out of each element of an array, or out of `.all()` and
   * every other copy that its chain makes. `**` stands for any depth.
   *
   * @example
   * map({ id: 1, me: { name: 'Ada', pin: 7 } }).all().omit('me.pin').value();
   * // => { id: 1, me: { name: 'Ada' } }
   */
  omit<Paths extends readonly string[]>(
    ...paths: {
      [Index in keyof Paths]: Checked<Paths[Index], OmitFault<Within, Done, Open, Paths[Index]>>;
    }
  ): Chain<Within, Done, WithOmit<Open, Omissions<Paths>>>;

  /**
   * Spreads the value's keys into the enclosing output.
   *
   * @example
   * map({ id: 1, geo: { lat: 59 } }).pick('id').field('geo').merge().value();
   * // => { id: 1, lat: 59 }
   */
  readonly merge: CallableUnless<
    MergeFault<Within, Done, Open>,
    () => Chain<Within, Done, WithMark<Open, 'merge'>>
  >;

  /**
   * Shields the keys of a dictionary from `.format()`. With `'deep'`, all keys below it as well.
   *
   * @example
   * map({ by_tag: { 'en-GB': { is_on: 1 } } }).field('by_tag').keepKeys().format('camelCase').value();
   * // => { byTag: { 'en-GB': { isOn: 1 } } }
   */
  readonly keepKeys: CallableUnless<
    StepFault<Within, Done, Open, 'keepKeys'>,
    <Depth extends 'deep' | undefined = undefined>(
      depth?: Depth,
    ) => Chain<
      Within,
      Done,
      WithMark<Open, Depth extends 'deep' ? 'keepDeep' : 'keep', 'keep' | 'keepDeep'>
    >
  >;

  /**
   * Spells every key of the output in a format. A nested chain's own format wins below it. With
   * `deep: false`, only the keys that the chain writes are respelled, and none inside copied values.
   *
   * @example
   * map({ avatar_url: 'a.png' }).all().format('camelCase').value(); // => { avatarUrl: 'a.png' }
   */
  format<
    Name extends 'camelCase' | 'PascalCase' | 'snake_case' | 'kebab-case' | 'CONSTANT_CASE',
    Deep extends boolean = true,
  >(
    format: Name,
    options?: { deep?: Deep | undefined },
  ): Name extends unknown
    ? Deep extends unknown
      ? Chain<Changed<Within, { format: Format<Name, Deep> }>, Done, Open>
      : never
    : never;

  /**
   * Leaves out every key of the result that holds `null`, at any depth. Array elements stay.
   *
   * @example
   * map({ id: 1, due: null, tags: [null] }).all().dropNulls().value(); // => { id: 1, tags: [null] }
   */
  dropNulls(): Chain<Changed<Within, { dropNulls: true }>, Done, Open>;

  /**
   * Holds the output to a type. The compile error names each key that is missing or mistyped.
   *
   * @example
   * map({ id: 1, pin: 7 }).pick('id').satisfies<{ id: number }>().value(); // => { id: 1 }
   */
  satisfies<
    // biome-ignore lint/correctness/noUnusedVariables: its constraint is the check
    Target extends Fitting<Result<Within, Closed<Done, Open>>, Target>,
  >(): Chain<Within, Done, Open>;

  /**
   * Gives a reusable chain from the output back to the part of the source that was read. For a
   * body with only some of the keys, pass its type: `.reverse<Partial<User>>()`.
   *
   * @example
   * const toUser = map<{ avatar_url: string }>().pick('avatar_url').format('camelCase');
   * toUser.reverse().build()({ avatarUrl: 'a.png' }); // => { avatar_url: 'a.png' }
   */
  readonly reverse: ReverseCall<
    Result<Within, Closed<Done, Open>>,
    ChainLinks<Within, Closed<Done, Open>>
  >;

  /**
   * Maps the model that the chain was started with.
   *
   * @example
   * map([{ id: 1, pin: 7 }]).pick('id').value(); // => [{ id: 1 }]
   */
  readonly value: CallableUnless<
    Within['kind'] extends 'model'
      ? never
      : '.value(): this chain has no model: use map(model) or .build()',
    () => Result<Within, Closed<Done, Open>>
  >;

  /**
   * Gives a function that applies the chain. With `jit: false` it never generates code, and with
   * `jit: 'eager'` it does so at once.
   *
   * @example
   * const toId = map<{ id: number; pin: number }>().pick('id').build();
   * [{ id: 1, pin: 7 }].map(toId); // => [{ id: 1 }]
   */
  build(options?: {
    jit?: boolean | 'eager' | undefined;
  }): BuiltFunction<Within, Result<Within, Closed<Done, Open>>>;

  /**
   * Gives the empty form of the output: each field holds its default, or else `null`.
   *
   * @example
   * map<{ id: number; body?: string }>().pick('id').field('body').default('').getEmpty();
   * // => { id: null, body: '' }
   */
  getEmpty(
    ...context: ContextFor<Within, Closed<Done, Open>>
  ): EmptyResult<Within, Closed<Done, Open>>;

  /**
   * Gives the plain list that the chain stands for.
   *
   * @example
   * map<{ a: 1; b: 2 }>().pick('a').field('b').rename('c').toFields();
   * // => ['a', { key: 'b', newKey: 'c' }]
   */
  toFields(): Field[];

  /**
   * Gives the options that go with `.toFields()`.
   *
   * @example
   * map<{ a: 1 }>().format('snake_case').toOptions(); // => { onError: 'throw', instances: 'data', format: 'snake_case' }
   */
  toOptions(): ITransformOptions;
}
