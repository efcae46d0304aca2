import { deepStrictEqual } from 'node:assert';
import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import lodash from 'lodash';
import mapObj from 'map-obj';
import { payloads, repeat, repositories, senders } from '../harness/data.mjs';
import { helpers } from '../harness/library.mjs';
import { selected } from '../harness/only.mjs';
import { measureOnce } from '../harness/processes.mjs';
import { race } from '../harness/timing.mjs';
import { duration, factor } from '../report/figures.mjs';

const senderPages = lodash.chunk(repeat(senders, 6000), 30);
const repositoryPages = lodash.chunk(repositories, 30);

// Each payload supplies the defaults for a copy of itself that lacks every third key. That copy
// has no arrays, so that filling them by index and taking them whole give the same output.
const thin = (object) =>
  Object.fromEntries(
    Object.entries(object)
      .filter(([, value], index) => index % 3 !== 2 && !Array.isArray(value))
      .map(([key, value]) => [key, lodash.isPlainObject(value) ? thin(value) : value]),
  );
const pairs = payloads.map((payload) => ({ partial: thin(payload), payload }));
const repositoryPairs = repositories.map((payload) => ({ partial: thin(payload), payload }));
const withFreshTargets = (list) => () => {
  const fresh = list.map(({ partial, payload }) => ({
    partial: lodash.cloneDeep(partial),
    payload,
  }));
  // Or the garbage of this cloning would be collected on the clock of whoever comes next.
  globalThis.gc({ type: 'minor' });
  return fresh;
};

const upperKey = (_value, key) => key.toUpperCase();
const upperEntry = (key, value) => [key.toUpperCase(), value];
const typeOf = (value) => typeof value;
const keepStrings = (result, value, key) => {
  if (typeof value === 'string') result[key] = value;
};
let visited = 0;
const visit = (value) => {
  if (value) visited++;
};
const countVisits = (forEachRight, collection) => {
  visited = 0;
  forEachRight(collection, visit);
  return visited;
};

const namespaces = { toolkit: { ...toolkit }, compat: { ...compat } };
const lodashLike = (name) => ({
  fieldwright: helpers[name],
  lodash: lodash[name],
  'es-toolkit/compat': namespaces.compat[name],
});
const everyLibrary = (name) => ({ ...lodashLike(name), 'es-toolkit': namespaces.toolkit[name] });
const mappers = { fieldwright: helpers.mapObject, 'map-obj': mapObj };

const deepDefaults = {
  fieldwright: helpers.withDefaults,
  lodash: (object, source) => lodash.defaultsDeep({}, object, source),
  'es-toolkit': (object, source) => toolkit.toMerged(source, object),
};

const using =
  (...rest) =>
  (helper, item) =>
    helper(item, ...rest);
const fill = (helper, { partial, payload }) => helper(partial, payload);

/** Each library's function, a function that gives the inputs, and the call. */
const cases = {
  mapObject: [mappers, () => repositories, using(upperEntry)],
  'mapObject, deep': [mappers, () => payloads, using(upperEntry, { deep: true })],
  mapKeys: [everyLibrary('mapKeys'), () => repositories, using(upperKey)],
  'mapKeys, path': [lodashLike('mapKeys'), () => repositoryPages, using('owner.login')],
  transform: [lodashLike('transform'), () => repositories, using(keepStrings)],
  invert: [everyLibrary('invert'), () => repositories, using()],
  invertBy: [lodashLike('invertBy'), () => repositories, using(typeOf)],
  'invertBy, match': [lodashLike('invertBy'), () => senderPages, using({ type: 'User' })],
  defaults: [lodashLike('defaults'), withFreshTargets(repositoryPairs), fill],
  defaultsDeep: [lodashLike('defaultsDeep'), withFreshTargets(pairs), fill],
  withDefaults: [deepDefaults, () => pairs, fill],
  'forEachRight, array': [everyLibrary('forEachRight'), () => senderPages, countVisits],
  'forEachRight, object': [lodashLike('forEachRight'), () => repositories, countVisits],
};

const PEERS = ['lodash', 'es-toolkit', 'es-toolkit/compat', 'map-obj'];

export async function measure() {
  const rows = [];
  for (const [name, [libraries, input, call]] of selected(cases)) {
    const candidates = {};
    const expected = input().map((item) => call(libraries.fieldwright, item));
    for (const [library, helper] of Object.entries(libraries)) {
      const pass = (items) => items.map((item) => call(helper, item));
      deepStrictEqual(pass(input()), expected, `${name}: ${library} gives another output`);
      candidates[library] = { input, pass };
    }
    const timing = await race(candidates, { rounds: 9, milliseconds: 12 });
    const ratios = PEERS.map((peer) => (peer in libraries ? timing.ratio('fieldwright', peer) : 0));
    const time = duration(timing.time('fieldwright') / expected.length);
    rows.push([name, time, ...ratios.map((ratio) => (ratio ? factor(ratio) : ''))]);
  }
  const head = ['helper', 'time a call', ...PEERS.map((peer) => `of ${peer}`)];
  return { title: 'Object helpers', head, rows };
}

export const table = () => measureOnce('helpers');
