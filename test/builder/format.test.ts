import { describe, expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { gives } from './check.js';

describe('.format()', () => {
  test.each([
    ['camelCase', 'avatarUrl'],
    ['PascalCase', 'AvatarUrl'],
    ['snake_case', 'avatar_url'],
    ['kebab-case', 'avatar-url'],
    ['CONSTANT_CASE', 'AVATAR_URL'],
  ])('%s', (format, key) => {
    gives({ avatarURL: [{ avatarURL: 1 }] }, (b) => b.all().format(format), {
      [key]: [{ [key]: 1 }],
    });
  });

  test('spells copied, renamed, computed and default keys', () => {
    const steps = (b) =>
      b
        .pick('a_a')
        .field('a_a')
        .rename('b_b.c_c')
        .compute('d_d', () => ({ e_e: 2 }))
        .field('f_f')
        .default({ g_g: 3 })
        .format('camelCase');
    gives({ a_a: 1 }, steps, { aA: 1, bB: { cC: 1 }, dD: { eE: 2 }, fF: { gG: 3 } });
  });

  test('may stand anywhere, leaves the field open, and the last one counts', () => {
    gives({ a_a: 1 }, (b) => b.format('camelCase').pick('a_a'), { aA: 1 });
    gives({ a: 1 }, (b) => b.field('a').format('camelCase').rename('b_b'), { bB: 1 });
    gives({ a_a: 1 }, (b) => b.format('camelCase').all().format('kebab-case'), { 'a-a': 1 });
    gives({ x: { a_a: 1 } }, (b) => b.format('camelCase').scope('x').all(), { aA: 1 });
  });

  const model = { out_er: { in_ner: { de_ep: 1 } } };

  test('reaches into a nested chain, unless that has its own', () => {
    const outer = (inner) => (b) => b.field('out_er').fields(inner).format('camelCase');
    gives(model, outer(map().all()), { outEr: { inNer: { deEp: 1 } } });
    const own = { outEr: { 'in-ner': { 'de-ep': 1 } } };
    gives(model, outer(map().all().format('kebab-case')), own);
    gives(
      model,
      outer((b) => b.all().format('kebab-case')),
      own,
    );
  });

  test("a nested chain's format holds for a group, and for merged keys", () => {
    const inner = (b) => b.pick('a_a').format('CONSTANT_CASE');
    gives({ a_a: 1 }, (b) => b.group('g_g', inner).format('camelCase'), { gG: { A_A: 1 } });
    gives({ a_a: 1 }, (b) => b.group('g', inner).merge().format('camelCase'), { A_A: 1 });
  });

  test("a later callback sees a nested chain's own format, but not the outer one", () => {
    const keysSeen = (inner) =>
      map(model).field('out_er').fields(inner).map(Object.keys).format('camelCase').value().outEr;
    expect(keysSeen((b) => b.all())).toEqual(['in_ner']);
    expect(keysSeen((b) => b.all().format('PascalCase'))).toEqual(['InNer']);
  });

  test('.omit() names keys as they were before the format', () => {
    const steps = (b) =>
      b
        .field('x')
        .fields((x) => x.all())
        .omit('a_a')
        .format('camelCase');
    gives({ x: { a_a: 1, b_b: 2 } }, steps, { x: { bB: 2 } });
  });
});

describe('.keepKeys()', () => {
  const model = { by_tag: { en_gb: { is_on: 1 } } };

  test("shields the value's own keys, or all below", () => {
    gives(model, (b) => b.field('by_tag').keepKeys().format('camelCase'), {
      byTag: { en_gb: { isOn: 1 } },
    });
    gives(model, (b) => b.field('by_tag').keepKeys('deep').format('camelCase'), {
      byTag: model.by_tag,
    });
  });

  test('shields what later steps give', () => {
    const steps = (b) =>
      b
        .field('by_tag')
        .keepKeys()
        .map((tags) => ({ ...tags, nb_no: 2 }))
        .format('camelCase');
    gives(model, steps, { byTag: { en_gb: { isOn: 1 }, nb_no: 2 } });
  });

  test('holds inside .fields(), after a filter and before a default', () => {
    const steps = (b) =>
      b
        .field('rows')
        .filter(Boolean)
        .fields((row) => row.field('by_tag').keepKeys())
        .default([])
        .format('camelCase');
    gives({ rows: [model, null] }, steps, { rows: [{ byTag: { en_gb: { isOn: 1 } } }] });
  });

  test('holds inside a .fields() that another step follows', () => {
    const steps = (b) =>
      b
        .field('rows')
        .fields((row) => row.field('by_tag').keepKeys())
        .filter(Boolean)
        .format('camelCase');
    gives({ rows: [model] }, steps, { rows: [{ byTag: { en_gb: { isOn: 1 } } }] });
  });
});

test("a callback sees a nested chain's format, whatever .keepKeys() does to the final value", () => {
  const steps = (start) =>
    start
      .field('a')
      .fields((b) => b.pick('b_c').format('camelCase'))
      .map((a) => ({ as_is: a.bC }))
      .keepKeys('deep');
  gives({ a: { b_c: 1 } }, steps, { a: { as_is: 1 } });
});
