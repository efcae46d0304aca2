import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';
import * as helpers from '../../src/object/index.js';
import type { Loose } from './data.js';

const { defaults, defaultsDeep, withDefaults }: Loose = helpers;

describe('an Immer draft', () => {
  test('is filled where two keys took one object from an earlier source', () => {
    const page = { size: 1 };
    const state = produce({}, (draft) => {
      defaultsDeep(draft, { a: page, b: page }, { a: { from: 0 }, b: { from: 9 } });
    });
    expect(state).toEqual({ a: { size: 1, from: 0 }, b: { size: 1, from: 9 } });
    expect(page).toEqual({ size: 1 });
  });

  test('is filled where it holds a part of a source', () => {
    const base = { page: { size: 1 }, list: [{ id: 1 }] };
    const state = produce({}, (draft) => {
      defaultsDeep(Object.assign(draft, base), { page: { from: 0 }, list: [{ on: true }] }, base);
    });
    expect(state).toEqual({ page: { size: 1, from: 0 }, list: [{ id: 1, on: true }] });
    expect(base).toEqual({ page: { size: 1 }, list: [{ id: 1 }] });
  });

  test('that lacks nothing stays the same state', () => {
    const state = { page: { size: 1 } };
    for (const fill of [defaults, defaultsDeep, withDefaults]) {
      expect(produce(state, (draft) => void fill(draft, { page: { size: 2 } }, state))).toBe(state);
    }
  });
});

const asItIs = (base: Loose) => base;

describe.each(Object.entries({ plain: asItIs, reactive, readonly }))('a %s source', (_, view) => {
  test.each(
    Object.entries({
      'a plain copy': (base: Loose) => ({ ...base }),
      'a reactive copy': (base: Loose) => reactive({ ...base }),
      'a copy of a reactive view': (base: Loose) => ({ ...reactive(base) }),
      'a copy of a read-only view': (base: Loose) => reactive({ ...readonly(base) }),
      'a ref': (base: Loose) => reactive({ page: ref(base.page) }),
    }),
  )('does not change when %s holds its parts', (_name, copyOf) => {
    const base = { page: { sort: { by: 'id' } } };
    const state = copyOf(base);
    defaultsDeep(state, { page: { size: 1, sort: { up: true } } }, (view as Loose)(base));
    expect(state).toEqual({ page: { size: 1, sort: { by: 'id', up: true } } });
    expect(base).toEqual({ page: { sort: { by: 'id' } } });
  });
});

test('Vue sees a part that was replaced by its filled copy', () => {
  const base: Loose = { page: {} };
  const state = reactive({ ...base });
  const size = computed(() => state.page.size);
  expect(size.value).toBeUndefined();
  defaultsDeep(state, { page: { size: 1 } }, base);
  expect(size.value).toBe(1);
});

test("a strict proxy and data with Vue's key are sources like any other", () => {
  const strict = new Proxy({ a: 1 } as Loose, {
    get: (target, key) => (key in target ? target[key] : expect.unreachable('no such key')),
  });
  expect(defaultsDeep({}, strict)).toEqual({ a: 1 });
  const marked = { __v_raw: { page: {} } };
  defaultsDeep({ page: marked.__v_raw.page }, { page: { size: 1 } }, marked);
  expect(marked).toEqual({ __v_raw: { page: {} } });
});
