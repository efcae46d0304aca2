import assert from 'node:assert/strict';
import { expandWildcardFields, MappingError, map, useTransform } from '../../src/index.js';
import {
  caught,
  chainRunners,
  descend,
  inArray,
  inBoth,
  inObject,
  listRunners,
  nest,
  twice,
} from './robustness-cases.js';

/** Checks that robustness-size.long.ts runs in a process of their own, with a small heap. */
export const checks = {};

const eachList = (name, check) => {
  for (const [way, run] of listRunners) checks[`${name} (${way})`] = () => check(run);
};
const eachChain = (name, check) => {
  for (const [way, run] of chainRunners) checks[`${name} (chain ${way})`] = () => check(run);
};

function refuses(kind, work) {
  const error = caught(work);
  assert.equal(error.constructor, kind, error.message);
  assert.match(error.message, /limit of 1,000 levels/);
  assert.ok(error.message.length < 600, `a message of ${error.message.length} characters`);
}

const camel = { format: 'camelCase' };
const tree = (entry) => {
  const fields = ['leaf_id'];
  fields.push({ ...entry, fields });
  return fields;
};
const pipedTree = ['leaf_id'];
pipedTree.push({ key: 'next_one', pipe: [{ filter: Boolean }, { fields: pipedTree }] });
const expanding = (model, fields, options) =>
  useTransform(model, expandWildcardFields(fields, model, options), options).value;

// [what, wrapper of the data, list, options, containers in the result of 900 levels]
for (const [name, wrap, fields, options, levels] of [
  ['formatted objects', inObject, ['*'], camel, 900],
  ['formatted arrays', inArray, ['*'], camel, 900],
  ['formatted objects in arrays', inBoth, ['*'], camel, 1799],
  ['an array model', inArray, ['leaf_id'], {}, 900],
  ['a tree', inObject, tree({ key: 'next_one' }), {}, 900],
  ['a tree of arrays', inBoth, tree({ key: 'next_one', filter: Boolean }), camel, 1799],
  ['a tree by a wildcard', inObject, tree({ key: '*' }), {}, 900],
  ['a tree by a dotted wildcard', inBoth, tree({ key: 'next_one.*' }), {}, 1799],
  [
    'a tree by a mapping',
    inObject,
    tree({ key: 'next_one', mapping: ({ value }) => value }),
    {},
    900,
  ],
  ['a tree by a path', inObject, tree({ key: 'n', path: '.next_one' }), {}, 900],
  ['a tree in a pipe', inObject, pipedTree, {}, 900],
]) {
  const check = (run) => {
    const key = options.format ? 'leafId' : 'leaf_id';
    assert.deepEqual(descend(run(nest(900, wrap), fields, options)), [levels, key]);
    for (const onError of ['ignore', 'throw', () => {}]) {
      refuses(MappingError, () => run(nest(50_000, wrap), fields, { ...options, onError }));
    }
  };
  eachList(`900 levels work and 50,000 are refused: ${name}`, check);
  checks[`900 levels work and 50,000 are refused: ${name} (expanded)`] = () => check(expanding);
}

eachList('omit goes through 900 levels of arrays, and refuses 50,000', (run) => {
  const fields = [{ key: 'rows', omit: ['pin'] }];
  const model = (levels) => ({ rows: nest(levels, inArray, { pin: 7, id: 1 }) });
  assert.deepEqual(descend(run(model(900), fields)), [901, 'id']);
  refuses(MappingError, () => run(model(50_000), fields));
});

eachList('a default of 900 levels is cloned, and one of 50,000 refused', (run) => {
  const fields = (levels) => [{ key: 'gone', default: nest(levels, inObject) }];
  assert.deepEqual(descend(run({}, fields(900))), [901, 'leaf_id']);
  refuses(MappingError, () => run({}, fields(50_000)));
});

eachList('a value that is only copied may be of any depth', (run) => {
  const model = nest(50_000, inObject);
  assert.ok(run(model, ['*']).next_one === model.next_one);
});

eachChain('900 levels of data work and 50,000 are refused', (run) => {
  const describe = (chain) => chain.all().format('camelCase');
  assert.deepEqual(descend(run(nest(900, inObject), describe)), [900, 'leafId']);
  refuses(MappingError, () => run(nest(50_000, inObject), describe));
});

const deepList = (levels) => nest(levels, (fields) => [{ key: 'next_one', fields }], ['*']);
const checkDeepList = (run) => {
  assert.deepEqual(descend(run(nest(900, inObject), deepList(900))), [900, 'leaf_id']);
  refuses(TypeError, () => run({}, deepList(50_000)));
  const cases = (levels) =>
    nest(levels, (otherwise) => [{ key: 'tag', cases: {}, otherwise }], ['id']);
  assert.deepEqual(run({ id: 1 }, cases(900)), { id: 1 });
  refuses(TypeError, () => run({}, cases(50_000)));
};
eachList('a list of 900 levels works, and one of 50,000 is refused', checkDeepList);
checks['a list of 900 levels is expanded, and one of 50,000 refused'] = () =>
  checkDeepList(expanding);
checks['a list of 900 levels has an empty form'] = () =>
  assert.deepEqual(descend(useTransform(nest(900, inObject), deepList(900)).getEmpty()), [
    900,
    'leaf_id',
  ]);
checks['a tree of 1,000 levels is expanded'] = () =>
  assert.deepEqual(descend(expanding(nest(1000, inObject), tree({ key: '*' }))), [1000, 'leaf_id']);

eachChain('a chain of 900 levels works, and one of 50,000 is refused', (run) => {
  const wrap = (inner) => map().field('next_one').fields(inner);
  const describe = (levels) => (chain) =>
    chain.field('next_one').fields(nest(levels - 1, wrap, map().all()));
  assert.deepEqual(descend(run(nest(900, inObject), describe(900))), [900, 'leaf_id']);
  refuses(TypeError, () => run({}, describe(50_000)));
});

const longPath = (levels, step) => `${`${step}.`.repeat(levels - 1)}leaf_id`;
for (const step of ['next_one', '*']) {
  const check = (run) => {
    const model = nest(900, inObject);
    const path = longPath(900, step);
    assert.deepEqual(descend(run(model, [path])), [900, 'leaf_id']);
    assert.deepEqual(run(model, [{ key: 'id', path }]), { id: step === '*' ? [1] : 1 });
    assert.deepEqual(descend(run(model, [{ key: '*', omit: [path] }])), [900, undefined]);
    const long = longPath(50_000, step);
    for (const field of [
      long,
      { newKey: long },
      { path: long },
      { scope: long },
      { omit: [long] },
    ]) {
      refuses(TypeError, () => run(model, [field === long ? field : { key: 'a', ...field }]));
    }
    refuses(TypeError, () => run(model, ['a'], { scope: long }));
  };
  eachList(`a path of 900 times ${step} works, and one of 50,000 is refused`, check);
  checks[`a path of 900 times ${step} is expanded`] = () => check(expanding);
  eachChain(`a path of 900 times ${step} works, and one of 50,000 is refused`, (run) => {
    const describe = (levels) => (chain) => chain.field(longPath(levels, step));
    assert.deepEqual(descend(run(nest(900, inObject), describe(900))), [900, 'leaf_id']);
    refuses(TypeError, () => run({}, describe(50_000)));
  });
}

function ring() {
  const node = { leaf_id: 1, all_nodes: [] };
  node.next_one = node;
  node.all_nodes.push(node, node.all_nodes);
  return node;
}

function isRing({ nextOne: node }) {
  assert.equal(node.leafId, 1);
  assert.ok(node.nextOne === node && node.allNodes[0] === node);
  assert.ok(node.allNodes[1] === node.allNodes);
}

eachList('a cycle is formatted as a cycle', (run) => isRing(run(ring(), ['*'], camel)));
eachList('a default with a cycle is cloned as a cycle', (run) =>
  isRing(run({}, [{ key: 'next_one', default: ring() }], camel)),
);
eachChain('a cycle is formatted as a cycle', (run) =>
  isRing(run(ring(), (chain) => chain.all().format('camelCase'))),
);
const checkEndless = (run) => {
  const forked = {};
  Object.assign(forked, { next_one: [forked, forked], other: forked });
  refuses(MappingError, () => run(forked, tree({ key: 'next_one' })));
  refuses(MappingError, () => run(forked, ['*', ...tree({ key: '*' })]));
  refuses(MappingError, () => run(ring(), [{ key: 'all_nodes', fields: ['*'] }]));
  refuses(MappingError, () => run(ring(), [{ key: 'all_nodes', omit: ['a'] }]));
};
eachList('a list that would follow a cycle for ever is refused', checkEndless);
checks['expanding a list over a cycle is refused'] = () => checkEndless(expanding);

/** The innermost value of a copy of `nest(40, twice)`, by the way that a run takes last. */
function bottomOf(value) {
  let item = value;
  while (Object.keys(item).length === 2) item = Object.values(item)[1];
  return item;
}

const shared = () => nest(41, twice);
const sharedArrays = () => ({
  rows: nest(41, (value) => [value, value], { leaf_id: 1, pin: 7, x: 0 }),
});

// [what, model, list, options, the innermost value]
for (const [name, model, fields, options, bottom] of [
  ['formatted', shared, ['*'], camel, { leafId: 1 }],
  ['formatted below wildcards', shared, ['*.*.*'], camel, { leafId: 1 }],
  ['formatted with kept keys', shared, [{ key: '*', keepKeys: true }], camel, { leafId: 1 }],
  [
    'formatted after a mapping',
    shared,
    [{ key: '*', mapping: ({ value }) => value }],
    camel,
    { leafId: 1 },
  ],
  ['formatted after an omit', shared, [{ key: '*', omit: ['*.pin'] }], camel, { leafId: 1 }],
  [
    'as a default',
    Object,
    ['a', 'b'].map((key) => ({ key, default: shared() })),
    camel,
    { leafId: 1 },
  ],
  [
    'in arrays, formatted',
    () => twice(sharedArrays().rows),
    ['*'],
    camel,
    { leafId: 1, pin: 7, x: 0 },
  ],
]) {
  const check = (run) => assert.deepEqual(bottomOf(run(model(), fields, options)), bottom);
  eachList(`an object shared 2^40 times costs once: ${name}`, check);
  checks[`an object shared 2^40 times costs once: ${name} (expanded)`] = () => check(expanding);
}

eachChain('an object shared 2^40 times costs once', (run) => {
  const formatted = (chain) => chain.all().omit('*.pin').format('camelCase');
  assert.deepEqual(bottomOf(run(shared(), formatted)), { leafId: 1 });
  const defaulted = (chain) => chain.field('gone').default(shared());
  assert.deepEqual(bottomOf(run({}, defaulted).gone), { leaf_id: 1 });
});

eachList('sharing is still seen among very many other objects', (run) => {
  const wide = Array.from({ length: 70_000 }, (_, row_id) => ({ row_id }));
  const model = nest(41, (value) => ({ left_one: value, wide, right_one: value }));
  let item = run(model, ['*'], camel);
  while (item.rightOne) item = item.rightOne;
  assert.deepEqual(item, { leafId: 1 });
});

const checkSharedList = (run) => {
  const fields = nest(41, (inner) => ['a', 'b'].map((key) => ({ key, fields: inner })), ['*']);
  assert.deepEqual(run({ a: { b: {} } }, fields), { a: { b: {} } });
};
eachList('a list shared 2^40 times is checked once', checkSharedList);
checks['a list shared 2^40 times is expanded once'] = () => checkSharedList(expanding);
eachList('cases shared 2^40 times are checked once', (run) => {
  const fields = nest(41, (inner) => [{ key: 'tag', cases: { a: inner }, otherwise: inner }], [
    'id',
  ]);
  assert.deepEqual(run({ id: 1 }, fields), { id: 1 });
});

eachList('a key of a million characters is formatted', (run) => {
  for (const [key, spelled] of [
    ['ab_'.repeat(333_333).concat('c'), `ab${'Ab'.repeat(333_332)}C`],
    [`${'_'.repeat(1_000_000)}a_b`, `${'_'.repeat(1_000_000)}aB`],
    ['A'.repeat(1_000_000), 'a'.repeat(1_000_000)],
  ]) {
    assert.ok(run({ [key]: 1 }, ['*'], camel)[spelled] === 1);
  }
});

eachList('a path of ten million characters is read or refused', (run) => {
  const key = 'k'.repeat(10_000_000);
  assert.deepEqual(run({ [key]: 1 }, [{ key, newKey: 'a' }]), { a: 1 });
  assert.equal(caught(() => run({}, [`${key}*`])).constructor, TypeError);
});

const checkWide = (run) => {
  const keys = Array.from({ length: 100_000 }, (_, index) => `k${index}`);
  const by = Object.fromEntries(keys.map((key) => [key, { a: 1, b: 2, pin: 7 }]));
  const result = run({ by }, ['by.*.a', 'by.*.b', { key: 'by.*', omit: ['k0', '*.pin'] }]);
  assert.equal(Object.keys(result.by).length, 99_999);
  assert.deepEqual(result.by.k99999, { a: 1, b: 2 });
};
eachList('several wildcards fill a dictionary of 100,000 keys', checkWide);
checks['a dictionary of 100,000 keys is expanded'] = () => {
  const model = Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`k${index}`, 1]));
  assert.deepEqual(expandWildcardFields(['*'], model), Object.keys(model));
};
