import { expectType } from 'tsd';
import { map } from '../src/index.js';

// Fields that overlap give one object type wherever the run time gives one shape.

type Person = { id: number; pw: string; age: number };
type Home = { id: number; us: Person[] };
declare const source: { us: Person[]; some?: Person[]; u: Person | null; o?: Person; home: Home };
const from = map(source);
type Aged = { id: number; age: string };

expectType<{ us: Aged[] }>(from.field('us').omit('pw').field('us.*.age').map(String).value());
expectType<{ some?: Aged[] }>(
  from.field('some').omit('pw').field('some.*.age').map(String).value(),
);
expectType<{ some: Aged[] }>(
  from.field('some').default([]).omit('pw').field('some.*.age').map(String).value(),
);
expectType<{ us: Aged[] }>(
  from
    .field('us')
    .filter((u) => u.id > 1)
    .omit('pw')
    .field('us.*.age')
    .map(String)
    .value(),
);
expectType<{ us: Aged[] }>(
  from
    .field('us')
    .fields((u) => u.pick('id'))
    .field('us.*.age')
    .map(String)
    .value(),
);
expectType<{ us: { id: number; pw: string; age: string }[] }>(
  from
    .field('us')
    .map((us) => [...us].reverse())
    .field('us.*.age')
    .map(String)
    .value(),
);
expectType<{ people: Aged[] }>(
  from
    .field('us')
    .omit('pw')
    .rename('people')
    .field('us.*.age')
    .map(String)
    .rename('people.*.age')
    .value(),
);
expectType<{ home: { us: Aged[] } }>(
  from.field('home').omit('id', 'us.pw').field('home.us.*.age').map(String).value(),
);
expectType<{ home: { us: Aged[] } }>(
  from.field('home.us').omit('pw').field('home.us.*.age').map(String).value(),
);
expectType<{ home: { us: Aged[] } }>(
  from
    .field('home')
    .fields((h) => h.field('us').omit('pw'))
    .field('home.us.*.age')
    .map(String)
    .value(),
);
expectType<{ us: Aged[]; id: number }>(
  map(source.home).all().omit('us.pw').field('us.*.age').map(String).value(),
);
expectType<{ us: { id: number; age: string }[]; id: number }>(
  map(source.home).field('us.*.id').pick('id').field('us.*.age').map(String).value(),
);

expectType<{ u: { id: number; age: number } | null }>(
  from
    .field('u')
    .fields((u) => u.pick('id'))
    .field('u.age')
    .value(),
);
expectType<{ o?: { id: number; age: number } }>(
  from
    .field('o')
    .fields((u) => u.pick('id'))
    .field('o.age')
    .value(),
);
expectType<{ by: { id: number; age: number } | null }>(
  from
    .field('u')
    .fields((u) => u.pick('id'))
    .rename('by')
    .pick({ 'by.age': 'u.age' })
    .value(),
);
expectType<{ u: Aged | null }>(
  from.field('u').omit('pw').field('u.age').mapPresent(String).value(),
);
expectType<{ o: Aged | null }>(
  from.field('o').omit('pw').default(null).field('o.age').mapPresent(String).value(),
);
expectType<{ o?: { id: number } }>(
  from
    .field('o.age')
    .field('o')
    .fields((u) => u.pick('id'))
    .value(),
);

// A name that may be any key may also be one that the chain wrote.
declare const name: string;
expectType<{ [key: string]: string | number; pw: string | number }>(
  map(source.home.us[0] as Person)
    .pick('pw')
    .field('id')
    .rename(name)
    .value(),
);

// A second write that may not happen leaves an instance as it is.
declare const dated: { a: { at?: Date } };
expectType<{ a: { at?: Date } }>(
  map(dated)
    .field('a')
    .fields((a) => a.pick('at'))
    .field('a.at')
    .value(),
);
