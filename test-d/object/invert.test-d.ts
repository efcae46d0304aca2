import { expectError, expectType } from 'tsd';
import { invert, invertBy } from '../../src/object/index.js';

declare function of<Value>(): Value;

enum State {
  Open = 'open',
  Closed = 'closed',
}

expectType<{ x: 'a'; y: 'b' }>(invert({ a: 'x', b: 'y' }));
expectType<{ 1: 'a'; true: 'b'; null: '2' }>(invert({ a: 1, b: true, 2: null }));
expectType<{ x: 'a' | 'b' }>(invert({ a: 'x', b: 'x' }));
expectType<{ x: '0'; y: '1' }>(invert(['x', 'y']));
expectType<{ open: 'Open'; closed: 'Closed' }>(invert(State));
expectType<{ x?: 'a'; y?: 'a' }>(invert(of<{ a: 'x' | 'y' }>()));
expectType<{ x?: 'a' }>(invert(of<{ a?: 'x' }>()));
expectType<{ [key: string]: 'a' | 'b' }>(invert(of<{ a: string; b: number }>()));
expectType<{ [key: string]: 'a' | 'b'; x: 'a' | 'b' }>(invert(of<{ a: 'x'; b: string }>()));
expectType<{ [key: string]: string }>(invert(of<Record<string, number>>()));
expectType<{ [key: string]: string }>(invert(of<object>()));
expectType<{ [key: string]: `${number}` }>(invert(of<string[]>()));
expectType<{ x: 'a' } | { y: 'b' }>(invert(of<{ a: 'x' } | { b: 'y' }>()));
expectType<never>(of<keyof ReturnType<typeof invert<null>>>());
expectType<{ x: 'a' }[]>(of<{ a: 'x' }[]>().map(invert));

expectType<{ x: ('a' | 'c')[]; y: 'b'[] }>(invertBy({ a: 'x', b: 'y', c: 'x' }));
expectType<{ [key: string]: ('a' | 'b')[] }>(invertBy(of<{ a: number; b: number }>()));
expectType<{ odd?: ('a' | 'b')[]; even?: ('a' | 'b')[] }>(
  invertBy({ a: 1, b: 2 }, (n) => (n % 2 ? 'odd' : 'even')),
);
expectType<{ x: 'a'[]; y: 'b'[] }>(invertBy({ a: { team: 'x' }, b: { team: 'y' } }, 'team'));
expectType<{ [key: string]: 'a'[] }>(invertBy({ a: 'text' }, 'length'));
expectType<{ true?: string[]; false?: string[] }>(
  invertBy(of<Record<string, { id: number }>>(), { id: 1 }),
);
expectType<{ true?: 'a'[]; false?: 'a'[] }>(invertBy({ a: { id: 1 } }, { id: 2 }));
expectError(invertBy({ a: { team: 'x' } }, 'taem'));

// A missing source gives `{}`, which a dictionary or optional keys cover.
expectType<{ x?: 'a' }>(invert(of<{ a: 'x' } | null>()));
expectType<{ [name: string]: string[] }>(invertBy(of<Record<string, string> | undefined>()));
