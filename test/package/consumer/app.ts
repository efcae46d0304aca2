// Compiled beside the library's source, and again beside only its declarations.
import { type Input, map, type Output } from 'fieldwright';
import * as library from './library.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Holds<Claim extends true> = Claim;
type Library = typeof library;

interface Summary {
  author: { avatarUrl: string };
  labels: { name: string }[];
  mergedAt: Date | null;
}

// An exported chain can be taken further, from its open field too.
const begun = library.started.pick('user.login');
const continued = library.open.default('').rename('text');
const reused = map<{ pulls: library.Pull[] }>().field('pulls').fields(library.closed);
const page = library.toPage({ items: [{ id: 1 }], next_page: 2 });
const oneShot = library.withModel.value();

export type Chains = [
  Holds<Same<Output<typeof begun>, { user: { login: string } }>>,
  Holds<Same<Output<Library['closed']>, { id: number; draft?: boolean }>>,
  Holds<Same<Output<Library['open']>, { id: number; body: string | null }>>,
  Holds<Same<Output<typeof continued>, { id: number; text: string }>>,
  Holds<Same<Output<typeof reused>, { pulls: { id: number; draft?: boolean }[] }>>,
  Holds<Same<Output<Library['nested']>, Summary>>,
  Holds<Same<Output<Library['rest']>, { id: number; body: string | null; draft?: boolean }>>,
  Holds<
    Same<
      Output<Library['matched']>,
      { action: 'opened'; title: string } | { action: 'closed'; reason: string }
    >
  >,
  Holds<Same<Output<Library['withContext']>, { locale: string }>>,
  Holds<Same<Output<Library['checked']>, { userId: number }>>,
  Holds<Same<Output<Library['reversed']>, { user: { login: string } }>>,
  Holds<Same<Input<Library['closed']>, library.Pull>>,
];

export type Results = [
  Holds<Same<typeof page, { items: { id: number }[]; next: number }>>,
  Holds<Same<typeof oneShot, { id: number }>>,
  Holds<Same<Library['value'], { id: number; user: { login: string } }[]>>,
  Holds<Same<Library['empty'], { id: number | null; draft: boolean | null }>>,
  Holds<Same<Output<Library['toSummary']>, Summary>>,
  Holds<Same<Input<Library['toSummary']>, library.Pull>>,
  Holds<Same<Output<Library['toUser']>, { userId: number }>>,
  Holds<Same<ReturnType<Library['generic']>, { id: number; draft?: boolean }[]>>,
  Holds<Same<ReturnType<Library['compiled']>, { id: number }>>,
  Holds<Same<Library['transformed']['value'], { id: number }>>,
];

export type Helpers = [
  Holds<Same<Library['inverted'], { o: 'open'; c: 'closed' }>>,
  Holds<Same<Library['grouped'], { x: ('a' | 'b')[] }>>,
  Holds<Same<Library['prefixed'], { _id: number }>>,
  Holds<Same<Library['skipped'], { id?: number }>>,
  Holds<Same<Library['filled'], { retries: number }>>,
  Holds<Same<Library['filledDeep'], { retries?: number; log: { level: string } }>>,
  Holds<Same<Library['merged'], { retries: number; log: { level: string } }>>,
  Holds<Same<Library['keys'], string[]>>,
  Holds<Same<Library['visited'], number[]>>,
];

const { wrappers } = library;
const wrapped = {
  inverted: wrappers.invert({ open: 'o' } as const),
  grouped: wrappers.invertBy({ a: 'x' } as const),
  merged: wrappers.withDefaults({ id: 1 }),
  visited: wrappers.forEachRight([1]),
};

export type Wrappers = [
  Holds<Same<typeof wrapped.inverted, { o: 'open' }>>,
  Holds<Same<typeof wrapped.grouped, { x: 'a'[] }>>,
  Holds<Same<typeof wrapped.merged, { id: number; page: number }>>,
  Holds<Same<typeof wrapped.visited, number[]>>,
];

// @ts-expect-error The assertions above can fail.
export type Wrong = Holds<Same<Output<Library['closed']>, { id: number; draft: boolean }>>;
// @ts-expect-error Paths are still checked.
library.closed.field('titel');
// @ts-expect-error The context is still required.
library.withContext.build()({} as library.Pull);

// A recursive result keeps its type at every depth.
type Down<Node> = Node extends { childNodes: (infer Child)[] } ? Child : never;
type Far<Node> = Down<Down<Down<Down<Down<Down<Node>>>>>>;
type Leaf = Far<Far<Output<Library['toTree']>>>;
type SafeLeaf = Far<Far<Output<Library['toSafeTree']>>>;

export type Recursive = [
  Holds<Same<Leaf['nodeId'], number>>,
  Holds<Same<keyof Leaf, 'nodeId' | 'secret' | 'parentNode' | 'childNodes'>>,
  Holds<Same<keyof SafeLeaf, 'nodeId' | 'parentNode' | 'childNodes'>>,
  Holds<Same<Extract<SafeLeaf['parentNode'], null | undefined>, undefined>>,
];
