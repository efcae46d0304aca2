import type { Repository } from '@octokit/webhooks-types';
import { expectError, expectType } from 'tsd';
import type { PartialDeep } from 'type-fest';
import { defaults, defaultsDeep, withDefaults } from '../../src/object/index.js';

declare function of<Value>(): Value;

// A filled key is neither optional nor undefined. Null stays.
expectType<{ a: number; b: string; c: string | null; d?: Date; e: boolean }>(
  defaults(of<{ a?: number; b: string | undefined; c?: string | null; d?: Date }>(), {
    a: 1,
    b: '',
    c: '',
    e: of<boolean>(),
  }),
);
expectType<{ a: number; b: number }>(defaults({ a: 1 }, { a: 'x', b: 2 }, { b: 'y' }));
expectType<{ a: string | number }>(defaults(of<{ a?: number }>(), { a: 'x' }));
expectType<{ a: number }>(defaults({ a: undefined }, { a: 1 }));
expectType<{ a: number }>(defaults({ a: 1 }));
expectType<{ a: number }>(defaults(null, { a: 1 }));

// Literals stay as narrow as the target's, and an empty array adds nothing.
expectType<{ order: 'asc' | 'desc'; tags: string[] }>(
  defaults(of<{ order?: 'asc' | 'desc'; tags?: string[] }>(), { order: 'asc', tags: [] }),
);

// What may be missing promises nothing.
expectType<{ a?: number }>(defaults(of<{ a?: number }>(), of<{ a?: number }>()));
expectType<{ a?: number }>(defaults({}, of<{ a: number } | undefined>()));
expectType<{ a?: number }>(defaults({}, ...of<{ a: number }[]>()));
expectType<{ a: number | undefined }>(defaults(of<{ a: number | undefined }>(), of<{ a?: 1 }>()));
expectType<{ a?: number; b: string }>(defaults(of<{ a: number } | undefined>(), { b: '' }));

// Unions, records, readonly sources, any and unknown.
expectType<{ kind: 'a'; n: number } | { kind: 'b'; n: number }>(
  defaults(of<{ kind: 'a' } | { kind: 'b'; n?: number }>(), { n: 1 }),
);
expectType<{ [key: string]: number; a: number }>(defaults(of<Record<string, number>>(), { a: 1 }));
expectType<{ a: 1 }>(defaults({}, { a: 1 } as const));
expectType<{ a: unknown }>(defaults(of<{ a: unknown }>(), { a: 1 }));
expectType<ReturnType<typeof JSON.parse>>(defaults(JSON.parse(''), { a: 1 }));
expectError(defaults({}, 'text'));

interface Options {
  page?: { size?: number; order?: 'asc' | 'desc'; from?: Date };
  since?: Date;
  log?: (line: string) => void;
  proxy: { host?: string } | null;
}
type Filled = {
  page: { size: number; order: 'asc' | 'desc'; from?: Date };
  since: Date;
  log?: (line: string) => void;
  proxy: { host: string } | null;
};
const since = new Date();
expectType<Filled>(
  defaultsDeep(of<Options>(), { page: { size: 1, order: 'asc' }, since, proxy: { host: '' } }),
);
expectType<Filled>(
  withDefaults(of<Options>(), { page: { size: 1, order: 'asc' }, since, proxy: { host: '' } }),
);
expectType<{ a: { x: number } }>(defaults({ a: { x: 1 } }, { a: { y: 1 } }));
expectType<{ a: { x: number; y: number; z: number } }>(
  withDefaults({ a: { x: 1 } }, { a: { y: 1 } }, { a: { z: 1 } }),
);
expectType<{ a: { x: number; y?: number } }>(
  withDefaults({ a: { x: 1 } }, of<{ a?: { y: number } }>()),
);
expectType<{ a: { x: number; y: number } | { y: number } }>(
  withDefaults(of<{ a?: { x: number } }>(), { a: { y: 1 } }),
);
expectType<{ a: Map<string, number> }>(
  withDefaults({ a: new Map<string, number>() }, { a: { y: 1 } }),
);

// Data that happens to have the keys of an Error is still filled.
expectType<{ a: { name: string; message: string; y: number } }>(
  withDefaults({ a: { name: '', message: '' } }, { a: { y: 1 } }),
);

// Every value of a record may be filled.
expectType<{ [key: string]: { x: number }; a: { x: number } }>(
  withDefaults(of<Record<string, { x: number }>>(), { a: { x: 1 } }),
);

// Arrays fill by index, or are taken whole.
expectType<{ a: (string | number)[] }>(defaultsDeep({ a: [1] }, { a: ['x', 'y'] }));
expectType<{ a: [number, string] }>(defaultsDeep(of<{ a: [number] }>(), of<{ a: [0, string] }>()));
expectType<{ a: number[] }>(withDefaults({ a: [1] }, { a: ['x', 'y'] }));
expectType<{ a: string[] }>(defaultsDeep({ a: ['x'] }, { a: 'text' }));

// Recursive types.
interface Tree {
  size?: number;
  next?: Tree;
}
expectType<number>(withDefaults(of<Tree>(), { next: { size: 1 } }).next.size);
expectType<number | undefined>(defaultsDeep(of<Tree>(), of<Tree>()).next?.next?.size);
interface FullTree {
  size: number;
  next?: FullTree;
}
expectType<number | undefined>(defaultsDeep(of<Tree>(), of<FullTree>()).next?.next?.size);
expectType<string>(withDefaults(of<PartialDeep<Repository>>(), of<Repository>()).owner.login);

// A literal is kept only to fit the target. A new key is typed as usual.
expectType<{ a: number; b: boolean }>(
  defaults(of<{ a?: number; b?: boolean }>(), { a: 2, b: true }),
);
expectType<{ sort: ('id' | 'date')[] }>(
  defaults(of<{ sort?: ('id' | 'date')[] }>(), { sort: ['id'] }),
);
expectType<{ order: 'asc' | 'desc'; page: number }>(
  defaults(of<{ order?: 'asc' | 'desc' }>(), { order: 'asc', page: 1 }),
);
expectType<{ m: 'a' | 'b'; extra: number }>(
  withDefaults(of<{ m?: 'a' | 'b' }>(), { m: 'a', extra: 1 }),
);
interface Query {
  page: { size?: 10 | 20; by?: ('id' | 'date')[] };
  exact?: true;
  name?: string;
}
type FullQuery = {
  page: { size: 10 | 20; by: ('id' | 'date')[]; from: number };
  exact: true;
  name: string;
  label: string;
  mode: 'x';
};
expectType<FullQuery>(
  withDefaults(
    of<Query>(),
    { page: { size: 10, by: ['id'], from: 0 }, label: 'new' },
    { exact: true, name: '', mode: 'x' as const },
  ),
);
expectType<10 | 20>(defaultsDeep(of<Query>(), { page: { size: 10, from: 0 } }).page.size);
expectType<'a' | 'b'>(withDefaults(of<{ m?: 'a' | 'b' } | null>(), { m: 'a', extra: 1 }).m);

// A value that does not fit widens its key, and a narrower one stays narrow.
expectType<string>(withDefaults(of<{ m?: 'a' | 'b' }>(), { m: 'c', extra: 1 }).m);
expectType<string>(withDefaults(of<{ m?: 'a' | 'b' }>(), { m: of<string>(), extra: 1 }).m);
expectType<'a' | 'b' | 'c'>(withDefaults(of<{ m?: 'a' | 'b' }>(), of<{ m: 'c'; extra: 1 }>()).m);

// An Error stays whole, and withDefaults finds no keys to copy in a built-in.
expectType<{ a: Error }>(withDefaults({ a: new Error() }, { a: { y: 1 } }));
expectType<{ a: number }>(withDefaults(new Date(), { a: 1 }));
expectType<never>(of<keyof ReturnType<typeof withDefaults<null, []>>>());
