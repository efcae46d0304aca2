import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref, shallowRef } from 'vue';
import { runners } from './check.js';

describe.each(Object.entries(runners))('%s', (_, run) => {
  test.each([ref, shallowRef, (value) => computed(() => value), (value) => readonly(ref(value))])(
    'unwraps kind %# of ref',
    (wrap) => {
      expect(run(wrap({ a: 1, b: 2 }), ['a'])).toStrictEqual({ a: 1 });
      expect(run(wrap([{ a: 1, b: 2 }]), ['a'])).toStrictEqual([{ a: 1 }]);
    },
  );

  test('tracks a ref inside computed()', () => {
    const model = ref(null);
    const result = computed(() => run(model, [{ key: 'a.b', default: 0 }]));
    expect(result.value).toEqual({ a: { b: 0 } });
    model.value = { a: {} };
    expect(result.value).toEqual({ a: { b: 0 } });
    model.value.a.b = 2;
    expect(result.value).toEqual({ a: { b: 2 } });
  });

  test('tracks new keys, new elements and formatted data of a reactive object', () => {
    const model = reactive({ the_rows: [{ n: 1 }], the_meta: { a_b: 1 } });
    const fields = ['*', { key: 'the_rows', filter: ({ n }) => n, fields: ['n'] }];
    const result = computed(() => run(model, fields, { format: 'camelCase' }));
    expect(result.value).toEqual({ theMeta: { aB: 1 }, theRows: [{ n: 1 }] });
    model.the_rows.push({ n: 0 }, { n: 2 });
    expect(result.value.theRows).toEqual([{ n: 1 }, { n: 2 }]);
    model.the_meta.c_d = 2;
    expect(result.value.theMeta).toEqual({ aB: 1, cD: 2 });
    model.new_key = 3;
    expect(result.value.newKey).toBe(3);
  });

  test('does not track a key that no field reads', () => {
    const model = reactive({ a: 1, b: 2 });
    const result = computed(() => run(model, ['a']));
    const before = result.value;
    model.b = 3;
    expect(result.value).toBe(before);
  });
});
