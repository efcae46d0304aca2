// Which calls the plugin takes for chains, and in what kinds of source.
import { describe, expect, test } from 'vitest';
import { Builder } from '../../src/chain/chain.js';
import { STEPS } from '../../src/plugin/steps.js';
import { compiles, leaves, outcomeOf } from './load.js';

const USE = "({ a: 1, b: 2 }).pick('a').value()";

describe('a chain is found by its import', () => {
  test.each([
    `import { map as shape } from 'fieldwright'; export const result = shape${USE}`,
    `import { 'map' as shape, type Output } from 'fieldwright'; export const result = shape${USE}`,
    `import * as all from 'fieldwright'; export const result = all.map${USE}`,
    `import * as all from 'fieldwright'; export const result = all['map']${USE}`,
    `export const result = map${USE}; import { map } from 'fieldwright'`,
  ])('%s', (source) => {
    compiles(source, { a: 1 });
  });

  test.each([
    `const { map } = require('fieldwright'); exports.result = map${USE}`,
    `'use strict'; var all = require('fieldwright'); exports.result = (0, all.map)${USE}`,
    `exports.result = require('fieldwright').map${USE}`,
  ])('%s', (source) => {
    expect(compiles(source, { a: 1 }, { file: 'app.cjs' })).not.toContain('import ');
  });

  test('through a constant', () => {
    const source = `const shape = map; export const result = shape${USE}`;
    expect(leaves(source, { a: 1 }, [])).toContain('mapValue$1(');
  });

  test('an import that is still used stays', () => {
    const source = `import { map, MappingError } from 'fieldwright';
      export const result = [map${USE}, MappingError.name]`;
    expect(leaves(source, [{ a: 1 }, 'MappingError'], [])).toContain('mapValue$1(');
  });

  test('import() is left to load the package when it chooses', () => {
    const source = `export async function f() { const { map } = await import('fieldwright'); return map${USE} }`;
    expect(outcomeOf(source)).toEqual({
      output: undefined,
      leftAlone: [{ line: 1, column: 80, text: 'fieldwright is loaded by import()' }],
    });
  });
});

describe('another map is never taken for it', () => {
  const given = { other: () => ({ pick: () => ({ value: () => 'other' }) }) };

  test.each([
    `export const result = ((map) => map${USE})(other)`,
    `export const result = (({ map }) => map${USE})({ map: other })`,
    `export let result; { const map = other; result = map${USE} }`,
    `export const result = (() => { return map${USE}; function map() { return other() } })()`,
    `export let result; try { throw other } catch (map) { result = map${USE} }`,
    `export const result = (() => { if (other) { var map = other } return map${USE} })()`,
    `class A { r; constructor(private map) { this.r = map${USE} } } export const result = new A(other).r`,
    `namespace N { export const map = other; export const r = map${USE} } export const result = N.r`,
    `let { map } = require('fieldwright'); map = other; export const result = map${USE}`,
    `let { map } = require('fieldwright'); (map as any) = other; export const result = map${USE}`,
    `export const result = ((require) => require('fieldwright').map${USE})(() => ({ map: other }))`,
  ])('%s', (source) => {
    expect(leaves(source, 'other', [], { given })).toBeUndefined();
  });
});

describe('syntax', () => {
  test('type arguments, assertions and parentheses', () => {
    compiles(
      `type S = { a: number };
      const base = <any>(map<S>().pick('a' as const) satisfies object);
      export type Out = typeof base;
      export const result = ((base as any)!.satisfies<S>()).build()({ a: 1 });`,
      { a: 1 },
    );
  });

  test.each(['app.jsx', 'app.tsx'])('JSX in %s', (file) => {
    const source = "export const result = map({ a: 1 }).field('a').map((a) => <b>{a}</b>).value()";
    const h = (tag, _props, text) => `${tag}:${text}`;
    compiles(source, { a: 'b:1' }, { file, given: { h } });
  });

  test('decorators of both kinds', () => {
    const given = { mark: () => undefined };
    const source = `class A { m(@mark x) { return map${USE} } } export const result = new A().m()`;
    compiles(source, { a: 1 }, { given });
    expect(outcomeOf(`export @mark class A { accessor a = map${USE} }`).output).toBeDefined();
  });

  test('no semicolons, and no space after a keyword', () => {
    compiles(
      `let n = 1
      import { map } from 'fieldwright'
      ;[n] = [2]
      function f() { return(map({ n })).pick('n').value() }
      export const result = f() // the end`,
      { n: 2 },
    );
  });

  test('a shebang and directives stay first', () => {
    const source = `#!/usr/bin/env node\n'use client';\nimport { map } from 'fieldwright';\nmap${USE}`;
    expect(outcomeOf(source).output?.code).toMatch(
      /^#!\/usr\/bin\/env node\n'use client';\nimport/,
    );
  });

  test('the names of the module and of generated code do not meet', () => {
    compiles(
      `const isObject = 1, fail = 2, mapValue$1 = 3, Object = 4, Array = 5, objectPrototype = 6, $0 = 7;
      const f = (toValue, mapValue$2) => map([{ a: { b: 1 } }]).field('a.b').map(() => [isObject, fail, mapValue$1, $0]).value();
      export const result = f();`,
      [{ a: { b: [1, 2, 3, 7] } }],
    );
  });

  test('keys stay text', () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be taken for one
    const key = '"\'`${boom()}\u2028</script>';
    const source = `const key = ${JSON.stringify(key)};
      export const result = map({ [key]: 1 }).pick(key).compute('constructor', () => 2).value();`;
    compiles(source, { [key]: 1, constructor: 2 });
  });

  test('a file that cannot be parsed is left to the bundler', () => {
    expect(outcomeOf('\nconst = 1')).toEqual({
      leftAlone: [{ line: 3, column: 6, text: expect.stringContaining('cannot be read') }],
    });
  });
});

test('the plugin knows every step', () => {
  const ends = ['build', 'value', 'getEmpty', 'toFields', 'toOptions'];
  const internals = ['constructor', 'draft', 'next', 'slots', 'valuesAfter', 'mapWith'];
  const steps = Object.getOwnPropertyNames(Builder.prototype).filter(
    (name) => ![...ends, ...internals].includes(name),
  );
  expect([...STEPS.keys()]).toEqual(steps.sort());
});
