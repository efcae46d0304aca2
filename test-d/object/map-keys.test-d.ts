import type { Stripe } from 'stripe';
import { expectError, expectType } from 'tsd';
import { mapKeys } from '../../src/object/index.js';

declare function of<Value>(): Value;

expectType<{ x_a: number; x_b: number }>(mapKeys({ a: 1, b: 2 }, (_value, key) => `x_${key}`));
expectType<{ x_a: number; x_b?: number }>(
  mapKeys(of<{ a: number; b?: number }>(), (_value, key) => `x_${key}`),
);
expectType<{ big?: number; small?: number }>(
  mapKeys({ a: 1, b: 2 }, (value) => (value > 1 ? 'big' : 'small')),
);
expectType<{ big?: number; small?: number }>(
  mapKeys({ a: 1, b: 2 }, (value, key) => (value > key.length ? 'big' : 'small')),
);
expectType<{ a?: number; b?: number }>(
  mapKeys(of<{ readonly a: number } | { b: number } | null>(), (_value, key) => key),
);
expectType<{ [key: `x_${string}`]: number }>(
  mapKeys(of<Record<string, number>>(), (_value, key) => `x_${key}`),
);
expectType<never>(of<keyof ReturnType<typeof mapKeys<null>>>());
expectType<{ only: number }>(mapKeys({ a: 1 }, () => 'only'));
expectType<{ only?: number }>(mapKeys(of<number[]>(), () => 'only'));
expectType<{ [key: string]: number }>(mapKeys({ a: 1 }, (_value, key) => key.toUpperCase()));
expectType<{ x: 'x'; 2: 2 }>(mapKeys({ a: 'x', b: 2 } as const));

mapKeys(['a'], (value, index, list) => {
  expectType<string>(value);
  expectType<number>(index);
  expectType<string[]>(list);
  return index;
});
mapKeys(
  { a: 1, 2: '' },
  function (value, key) {
    expectType<{ prefix: string }>(this);
    expectType<string | number>(value);
    expectType<'a' | '2'>(key);
    return key;
  },
  { prefix: '' },
);

interface Pull {
  state: 'open' | 'closed';
  user: { type: 'Bot' } | null;
  labels: { name: 'bug' }[];
  'a.b': { 'c.d': 'dotted' };
}
const pulls = of<Pull[]>();
expectType<{ open?: Pull; closed?: Pull }>(mapKeys(pulls, 'state'));
expectType<{ Bot?: Pull; undefined?: Pull }>(mapKeys(pulls, 'user.type'));
expectType<{ bug?: Pull; undefined?: Pull }>(mapKeys(pulls, 'labels[0].name'));
expectType<{ bug?: Pull; undefined?: Pull }>(mapKeys(pulls, 'labels.0.name'));
expectType<{ dotted?: Pull }>(mapKeys(pulls, 'a\\.b["c.d"]'));
expectType<{ [key: string]: Pull }>(mapKeys(pulls, 'a.b'));
expectType<{ [key: string]: Pull }>(mapKeys(pulls, of<string>()));
expectType<{ true?: Pull; false?: Pull }>(mapKeys(pulls, { user: { type: 'Bot' } }));
expectType<{ true?: Pull; false?: Pull }>(mapKeys(pulls, ['state', 'open']));
expectType<{ true?: Pull; false?: Pull }>(mapKeys(pulls, [['labels', 0, 'name'], 'bug']));
expectType<{ true?: Pull; false?: Pull }>(mapKeys(pulls, [of<string[]>(), 1]));
expectType<{ true?: { a?: 1 }; false?: { a?: 1 } }>(mapKeys(of<{ a?: 1 }[]>(), ['a', undefined]));
expectError(mapKeys(pulls, [['labels', 0, 'nam'], 'bug']));
expectError(mapKeys(pulls, [['labels', 0, 'name'], 1]));
expectType<{ x?: ['x', 1] }>(mapKeys(of<['x', 1][]>(), 0));
expectType<{ [key: string]: unknown }>(mapKeys(of<unknown[]>(), 'any.path'));
expectType<{ [key: string]: Stripe.Invoice }>(
  mapKeys(of<Stripe.Invoice[]>(), 'customer.address.city'),
);
expectError(mapKeys(pulls, 'stat'));
expectError(mapKeys(pulls, 'user.name'));
expectError(mapKeys(pulls, 'labels[0].nam'));
expectError(mapKeys(pulls, { stat: 'open' }));
expectError(mapKeys(pulls, { state: 1 }));
expectError(mapKeys(pulls, ['stat', 'open']));
expectError(mapKeys(pulls, ['state', 1]));
expectError(mapKeys(pulls, (pull: string) => pull));

// A missing source gives `{}`, which a dictionary or optional keys cover.
expectType<{ [name: string]: { id: string } }>(mapKeys(of<{ id: string }[] | undefined>(), 'id'));
