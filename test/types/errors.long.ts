import { describe, expect, test } from 'vitest';
import { errors } from './compiler.js';
import { POST, REAL } from './models.js';

/** The code has one short error, which underlines `at` and says all of `parts`. */
function expectOneError(code, at, ...parts) {
  const found = errors(code);
  expect(found).toEqual([{ at, message: expect.any(String) }]);
  for (const part of parts) expect(found[0].message).toContain(part);
  expect(found[0].message.length, found[0].message).toBeLessThan(400);
}

/** Steps that would each fail if the typo had left an empty or unknown value behind. */
const ON_THE_FIELD = `
  .rename('to').filter((item) => item.name).fields((b) => b.pick('name'))
  .map((items) => items.length).default(0)`;
const TO_THE_END = `.pick('title').compute('size', (p) => p.id).format('camelCase')`;

describe('a typo gives one error that shows the valid keys', () => {
  test.each([
    [`field('lables')${ON_THE_FIELD}`, 'lables', '"labels"'],
    [`field('user.logn')${ON_THE_FIELD}`, 'user.logn', '"user.login"'],
    [`field('usr.login')${ON_THE_FIELD}`, 'usr.login', '"user"'],
    ["field('labels.*.nam').rename('names.*')", 'labels.*.nam', '"labels.*.name"'],
    ["field('user..id')", 'user..id', '"user.id"'],
    [
      "pick('id', { by: 'user.logn', at: 'created_at' }).default(0)",
      'user.logn',
      '"user.login"',
      'by',
    ],
    [
      "pick({ by: { id: 'user.id', name: 'usr.login' } }).map((v) => v.x)",
      'usr.login',
      '"user"',
      'name',
    ],
    [
      "pick({ tags: 'labels.*.nam' }).filter((tag) => tag.x)",
      'labels.*.nam',
      '"labels.*.name"',
      'tags',
    ],
    ["pick('usr', 'editor').fields((u) => u.pick('id')).required()", 'usr', '"user"'],
    ["field('labels').omit('**.nam')", '**.nam', '"**.name"'],
    ["all().omit('labels.nam')", 'labels.nam', '"labels.name"'],
    ["field('labels.-1')", 'labels.-1', '"labels.0"'],
    ["field('labels.name')", 'labels.name', '"labels.*"'],
    ["field('point[2]')", 'point[2]', '"point.1"'],
    ["field('usr').omit('id').keepKeys().merge()", 'usr', '"user"'],
    ["field('bdy').mapPresent((text) => text.length)", 'bdy', '"body"'],
    ["pick('id', 'titel', 'user')", 'titel', '"title"'],
    ["pick('media.widht')", 'media.widht', '"media.width"'],
    [`path('to', 'lables')${ON_THE_FIELD}`, 'lables', '"labels"'],
    [`path('to', '.user.logn')${ON_THE_FIELD}`, '.user.logn', '".user.login"'],
    [`field('id').scope('lables')${ON_THE_FIELD}`, 'lables', '"labels"'],
    ["field('idd').scope('labels')", 'idd', '"id"'],
    ["scope('usr').pick('login')", 'usr', '"user"'],
    ["field('labels').omit('nam').fields((b) => b.pick('color_code'))", 'nam', '"name"'],
    ["all().omit('id', 'user.logn')", 'user.logn', '"user.login"'],
    ["field('labels').fields((b) => b.field('nam').map((name) => name.length))", 'nam', '"name"'],
    ["field('labels').fields((b) => b.pick('nam')).filter((label) => label.name)", 'nam', '"name"'],
    ["field('labels').fields((b) => b.path('to', '.nam'))", '.nam', '".name"'],
    ["field('labels').fields((b) => b.field('name').scope('titel'))", 'titel', '"title"'],
    ["group('a', (a) => a.field('user').fields((u) => u.all().omit('logn')))", 'logn', '"login"'],
    [
      "field('media').fields((b) => b.match('knd', { image: (c) => c.pick('width') }, (c) => c))",
      'knd',
      '"kind"',
    ],
    [
      "field('media').fields((b) => b.match('knd', { image: (c) => c, video: (c) => c }))",
      'knd',
      '"kind"',
    ],
    [
      "field('media').fields((b) => b.match('kind', { image: (c) => c.pick('widht') }, (c) => c))",
      'widht',
      '"width"',
    ],
    ["format('camelcase')", 'camelcase', '"camelCase"'],
  ])('%s', (steps, typo, suggestion, pair = undefined) => {
    const code = `${POST} map(post).${steps}${TO_THE_END}.value().size.toFixed();`;
    expectOneError(code, pair ?? `'${typo}'`, suggestion);
  });

  test.each([
    'satisfies<{ title: string }>().value()',
    'reverse().build()',
    'build()(post)',
    'getEmpty()',
  ])('and none at .%s', (end) => {
    expectOneError(`${POST} map(post).pick('id', 'titel').${end}`, "'titel'", '"title"');
    expectOneError(`${POST} map(post).field('titel').${end}`, "'titel'", '"title"');
  });

  test.each([
    ["map(invoice).field('amount_deu')", 'amount_deu', '"amount_due"'],
    ["map(invoice).pick('id', 'customer.emial')", 'customer.emial', '"customer.email"'],
    ["map(invoice).pick('stauts')", 'stauts', '"status"'],
    ["map(invoice).pick('hostedInvoiceUrl')", 'hostedInvoiceUrl', '"hosted_invoice_url"'],
    [
      "map(invoice).field('lines.data').fields((line) => line.pick('ammount'))",
      'ammount',
      '"amount"',
    ],
    [
      "map(invoice).path('to', 'lines.data.*.quantiy')",
      'lines.data.*.quantiy',
      '"lines.data.*.quantity"',
    ],
    ["map(event).scope('pull_requets').pick('title')", 'pull_requets', '"pull_request"'],
    ["map(event).pick('pull_request.titel')", 'pull_request.titel', '"pull_request.title"'],
    [
      "map(event).pick('pull_request.base.repo.ful_name')",
      'pull_request.base.repo.ful_name',
      '"pull_request.base.repo.full_name"',
    ],
    ["map(repository).all().omit('stargazer_count')", 'stargazer_count', '"stargazers_count"'],
    [
      "map(event).pick('pull_request.base.repo.alow_forking')",
      'pull_request.base.repo.alow_forking',
      'allow_forking',
    ],
    ["map(repository).pick('zzz')", 'zzz', '" | "'],
  ])('%s', (chain, typo, suggestion) => {
    expectOneError(`${REAL}${chain}.format('camelCase').value();`, `'${typo}'`, suggestion);
  });
});

describe('a step that does not fit says why', () => {
  test.each([
    [
      "field('user').fields((u) => u.path('to', 'login'))",
      "'login'",
      'write .login to start at the current object',
    ],
    ["field('title').filter((letter) => letter)", '(letter) => letter', '.filter() needs an array'],
    [
      "field('title').fields((b) => b.pick('a'))",
      "(b) => b.pick('a')",
      '.fields() needs an object',
    ],
    ["field('title').omit('a')", "'a'", '.omit() needs an object'],
    ["field('title.length')", "'title.length'", 'title has no keys'],
    ["field('id').rename('a..b')", "'a..b'", 'The path is malformed'],
    ["field('labels.*.name').rename('names')", "'names'", 'as many * as the field'],
    ["compute('a.*', (p) => p.id)", "'a.*'", 'cannot hold a *'],
    ["field('id').map(String).scope('user')", "'user'", 'before any step that uses the value'],
    ["pick('id').rename('to')", "'to'", 'no field is open'],
    ["pick('id').scope('user')", "'user'", 'no field is open'],
    ['extend(() => ({})).filter((item) => item)', '(item) => item', 'no field is open'],
    ['extend(() => ({})).fields((b) => b)', '(b) => b', 'no field is open'],
    ['extend(() => ({})).map((id) => id)', '(id) => id', 'no field is open'],
    ['extend(() => ({})).mapPresent((id) => id)', '(id) => id', 'no field is open'],
    ['extend(() => ({})).default(0)', '0', 'no field is open'],
    ["extend(() => ({})).omit('a')", "'a'", 'no field is open'],
    ["pick('labels', 'id').filter((item) => item)", '(item) => item', 'and id holds none'],
    ["pick({ 'a.*': 'id' })", "'a.*'", 'cannot hold a *'],
    ["all().omit('user.**')", "'user.**'", 'cannot end in **'],
    ["field('created_at.getTime')", "'created_at.getTime'", 'created_at has no keys'],
    ['extend((p) => p.labels)', '(p) => p.labels', 'returns a plain object'],
    ["field('user').fields((u) => ({ u }))", '(u) => ({ u })', 'Give a chain'],
    ["field('user').fields(toName.build())", 'toName.build()', 'does not accept the value'],
    ["field('user').fields(toPrice.build())", 'toPrice.build()', 'needs a context'],
    ["field('user').fields(toName)", 'toName', 'does not accept the value'],
    ["field('user').fields(toPrice)", 'toPrice', 'needs a context'],
    [
      "field('media').fields((b) => b.match('kind', { image: (c) => c }))",
      "'kind'",
      'a case for video',
    ],
    [
      "field('media').fields((b) => b.match('kind', { imag: (c) => c }, (c) => c))",
      "'kind'",
      'kind is never imag',
    ],
  ])('%s', (steps, at, sentence) => {
    const code = `${POST}
      const toName = map<Label>().pick('name');
      const toPrice = map<User, { rate: number }>().pick('id');
      map(post).${steps}${TO_THE_END}.value();`;
    expectOneError(code, at, sentence);
  });

  // These have no argument to blame.
  test.each([
    ["field('title').merge()", 'merge', '.merge() needs a plain object'],
    ["field('labels').merge()", 'merge', '.merge() needs a plain object'],
    ["field('title').keepKeys()", 'keepKeys', '.keepKeys() needs an object'],
    ['extend(() => ({})).required()', 'required', 'no field is open'],
    ["pick('id').merge()", 'merge', 'no field is open'],
    ['extend(() => ({})).keepKeys()', 'keepKeys', 'no field is open'],
  ])('%s', (steps, at, sentence) => {
    expectOneError(`${POST} map(post).${steps}.pick('title').value();`, at, sentence);
  });

  test('.value() without a model', () => {
    expectOneError(`${POST} map<Post>().pick('id').value()`, 'value', 'this chain has no model');
  });

  test('a match on a real union names a missing tag', () => {
    const code = `${REAL} map(issuesEvent).match('action', { opened: (b) => b }).value()`;
    expectOneError(code, "'action'", 'a case for');
  });

  test.each([
    ["field('id').map(String)", 'id: its callback has no inverse'],
    [
      "field('user').fields((u) => u.field('login').map(Number))",
      'login: its callback has no inverse',
    ],
    ["pick('id', 'labels.*.name')", 'labels.*.name: its keys depend on the data'],
    ["field('user').fields(map<User>().pick('id').build())", 'user: a built mapper has no inverse'],
    ["field('votes.1').rename('top')", 'votes.1: a number would make an array of its dictionary'],
    ["field('user').merge()", 'user: name its keys with .fields()'],
    ["field('labels').fields((b) => b.path('post', 'id'))", 'post: it reads from outside'],
    ["pick('labels').format('camelCase')", 'labels: the format changes its keys'],
  ])('%s.reverse()', (steps, sentence) => {
    expectOneError(
      `${POST} map(post).${steps}.reverse().build()`,
      'reverse',
      `cannot undo ${sentence}`,
    );
  });
});

describe('.satisfies() names each key that does not fit', () => {
  test.each([
    ["pick('id')", 'User', ['login is missing']],
    [
      "pick('id')",
      '{ id: string; a: 1; b: 2; c?: 3 }',
      ['id has the wrong type', 'a is missing', 'b is missing'],
    ],
    ["path('id', 'editor.id')", '{ id: number }', ['id may be missing']],
    ["pick('editor')", '{ editor: User }', ['editor has the wrong type']],
    ["pick('user.id')", '{ user: User }', ['user.login is missing']],
    ["pick('editor')", '{ editor: { id: string } | null }', ['editor.id has the wrong type']],
    ["pick('labels.*.name')", '{ labels: Label[] }', ['labels.*.color_code is missing']],
    ["pick('votes.*.id')", '{ votes: Record<string, User> }', ['votes.*.login is missing']],
    ["field('media').omit('seconds')", '{ media: Media }', ['media.seconds is missing']],
    ["pick('created_at').format('camelCase')", '{ created_at: Date }', ['created_at is missing']],
    ["pick('created_at')", '{ created_at: string }', ['created_at has the wrong type']],
    ["scope('labels').pick('name')", 'Label', ['The output is an array']],
  ])('%s against %s', (steps, target, sentences) => {
    const code = `${POST} map(post).${steps}.satisfies<${target}>().value()`;
    expectOneError(code, target, ...sentences);
    const named = errors(code)[0].message.match(/"[^"]* (is|has|may) [^"]*"/g);
    expect(new Set(named).size).toBe(sentences.length);
  });

  test('also when there are many', () => {
    const keys = ['first_name', 'last_name', 'email', 'phone', 'street', 'city', 'country', 'zip'];
    const code = `${POST}
      interface Contact { ${keys.map((key) => `${key}: string`).join('; ')} }
      map(post).pick('id').satisfies<Contact>()`;
    expectOneError(code, 'Contact', ...keys.map((key) => `${key} is missing`));
  });
});
