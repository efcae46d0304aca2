// A spread of chains and lists. Each case makes its mapper with the options that it is given.
import { compile, fromSchema, MappingError, map, useTransform } from 'fieldwright';
import * as helpers from 'fieldwright/object';

const user = { id: 1, user_name: 'ada', pin: 7, home: { zip_code: '0150', pin: 8 } };
const order = {
  id: 9,
  note: null,
  buyer: user,
  lines: [
    { id: 1, unit_cents: 250, tags: [{ id: 11 }, { id: 12 }] },
    { id: 2, unit_cents: 0, tags: [] },
  ],
  by_locale: { 'en-GB': { is_live: true }, nb: { is_live: false } },
};

class Parcel {
  constructor(grams) {
    this.grams = grams;
  }
  get kilos() {
    return this.grams / 1000;
  }
}

const hasId = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => (value.id ? { value } : { issues: [{ message: 'No id', path: ['id'] }] }),
  },
};

const tree = ['id'];
tree.push({ key: 'children', fields: tree });

function fail() {
  throw new Error('no');
}

const chain = (model, define) => ({ model, make: (options) => define(map()).build(options) });
const list = (model, fields) => ({ model, make: (options) => compile(fields, options) });
const direct = (model, run) => ({ model, make: () => run });

export const cases = {
  'a nested object': chain({ id: 1, u: { n: 2 } }, (b) =>
    b
      .pick('id')
      .field('u')
      .fields((u) => u.pick('n')),
  ),
  'one name at three levels': chain(order, (b) =>
    b
      .pick('id')
      .field('lines')
      .fields((line) =>
        line
          .pick('id')
          .field('tags')
          .fields((tag) => tag.pick('id').path('order', 'id')),
      ),
  ),
  'renames, defaults and groups': chain(order, (b) =>
    b
      .field('buyer.user_name')
      .rename('by.name')
      .field('note')
      .default('')
      .group('place', (place) => place.path('zip', 'buyer.home.zip_code')),
  ),
  'callbacks and their info': chain(order, (b) =>
    b
      .field('lines')
      .filter((line) => line.unit_cents > 0)
      .fields((line) =>
        line.field('unit_cents').map((cents, { parent, key }) => [cents / 100, parent.id, key]),
      )
      .compute('count', ({ lines }) => lines.length),
  ),
  wildcards: chain(order, (b) =>
    b.pick('lines.*.tags.*.id', 'by_locale.*.is_live').path('ids', 'lines.*.tags.*.id'),
  ),
  'all, omit and merge': chain(order, (b) =>
    b.all().omit('lines.*.tags', 'buyer.pin').field('buyer').omit('home.pin').merge(),
  ),
  'a deep format': chain(order, (b) => b.all().field('by_locale').keepKeys().format('camelCase')),
  'a format of letters beyond ASCII': chain({ größeÄnderung: 1, имяФайла: 2, imageURLs: 3 }, (b) =>
    b.all().format('snake_case'),
  ),
  'keys that look like code': chain(
    JSON.parse('{ "__proto__": { "a": 1 }, "class": 2, "a\\"b": 3, "\\u2028": 4, "0": 5 }'),
    (b) => b.pick('__proto__', 'class', 'a"b', '\u2028', '0'),
  ),
  match: chain(
    [
      { kind: 'a', x: 1, y: 2 },
      { kind: 'b', x: 1, y: 2 },
    ],
    (b) => b.match('kind', { a: (a) => a.pick('x') }, (other) => other.pick('y')),
  ),
  reverse: chain({ name: 'ada', zip: '0150' }, (b) =>
    b.field('user_name').rename('name').field('home.zip_code').rename('zip').reverse(),
  ),
  'picked paths, extend and dropNulls': chain(order, (b) =>
    b
      .pick({ who: 'buyer.user_name', note: 'note' })
      .extend(({ id }) => ({ next: id + 1 }))
      .dropNulls(),
  ),
  'an omit at any depth': chain(order, (b) => b.all().omit('**.pin').field('buyer').rename('by')),
  'a built mapper as fields': chain(order, (b) =>
    b.field('lines').fields(map().pick('id').build()),
  ),
  'fields that overlap': chain(order, (b) =>
    b
      .field('lines')
      .filter((line) => line.id === 2)
      .field('lines.*.unit_cents')
      .map(String),
  ),
  'a class instance': chain({ parcel: new Parcel(1500) }, (b) =>
    b.field('parcel').fields((parcel) => parcel.all().pick('kilos')),
  ),
  'a callback that throws': chain(order, (b) =>
    b
      .field('lines')
      .fields((line) => line.field('tags').fields((tag) => tag.field('id').map(fail))),
  ),
  'a schema': { model: { pin: 7 }, make: (options) => fromSchema(hasId).all().build(options) },
  'a list that contains itself': list(
    { id: 1, children: [{ id: 2, children: [{ id: 3 }] }] },
    tree,
  ),
  'a list that ignores a failure': list(user, [{ key: 'pin', mapping: fail, default: 0 }, 'id']),
  'a one-shot chain': direct(order, (model) =>
    map(model)
      .pick('id')
      .field('buyer')
      .fields((buyer) => buyer.pick('id'))
      .value(),
  ),
  'an empty form': direct(order, (model) =>
    useTransform(model, ['id', { key: 'buyer', fields: ['*'] }]).getEmpty(),
  ),
  'the object helpers': direct(order, ({ buyer, lines }) => [
    helpers.mapObject(buyer, (key, value) => [key.toUpperCase(), value], { deep: true }),
    helpers.mapKeys(lines, 'tags[0].id'),
    helpers.invert(buyer.home),
    helpers.invertBy(lines, { unit_cents: 0 }),
    helpers.transform(lines, (ids, line) => ids.push(line.id)),
    helpers.defaults({ id: 0 }, buyer),
    helpers.defaultsDeep({ home: { pin: 0 } }, buyer),
    helpers.withDefaults({ home: {} }, buyer),
  ]),
};

/** What a call gives or throws, as a text that holds the order of the keys. */
export function outcomeOf(mapper, model) {
  try {
    return JSON.stringify(mapper(model));
  } catch (error) {
    if (!(error instanceof MappingError)) return `${error}\n${error.stack}`;
    const { name, message, path, cause } = error;
    return JSON.stringify({ name, message, path, cause: String(cause) });
  }
}
