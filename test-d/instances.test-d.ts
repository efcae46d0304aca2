import { expectType } from 'tsd';
import { map } from '../src/index.js';
import { kinds } from './sources.js';

// A record's data is what its `toJSON()` gives.
declare class Doc {
  _doc: object;
  id: number;
  toJSON(): { id: number; pw: string };
}
declare const doc: Doc;
expectType<{ id: number }>(map(doc).all().omit('pw').value());
expectType<{ docs: { id: number }[] }>(
  map({ docs: [doc] })
    .all()
    .omit('docs.pw')
    .value(),
);
expectType<{ docs: { id: number }[] }>(
  map({ docs: [doc] })
    .all()
    .omit('**.pw')
    .value(),
);
expectType<{ id: number; pw: string }>(map({ doc }).field('doc').merge().value());
expectType<{ doc: Doc }>(map({ doc }).all().format('camelCase').value());

// Getters are data, and methods are not.
expectType<{ minor_units: number; major_units: number }>(map(kinds.money).all().value());
expectType<{ minor_units: number; major_units: number }>(map(kinds).field('money').merge().value());

// A key that holds a function is copied as any other.
type Button = { label: string; onClick: () => void };
interface Link {
  to: string;
  onOpen: (url: string) => void;
}
declare const props: { button: Button; link: Link };
expectType<Button>(map(props).field('button').merge().value());
expectType<Button>(map(props.button).all().value());
expectType<{ to: string; onOpen: (url: string) => void }>(map(props).field('link').merge().value());
expectType<{ values: (string | (() => void))[] }>(map(props).path('values', 'button.*').value());

// A built-in has no keys to copy, and passes `.all()` whole.
declare const body: FormData | URLSearchParams | Blob | Date | { user_id: number };
expectType<FormData | URLSearchParams | Blob | Date | { userId: number }>(
  map(body).all().format('camelCase').value(),
);
expectType<{ size: number }>(map(kinds.lookup).all().pick('size').value());

// `**` gives a record's data also where that lacks the key, since its internals may not.
declare const holder: { pw: string; row: { _doc: 0; save(): void; toJSON(): { id: number } } };
expectType<{ row: { id: number } }>(map(holder).all().omit('**.pw').value());
