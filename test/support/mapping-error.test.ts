import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const builds = {
  ESM: await import('../../dist/index.js'),
  CommonJS: require('../../dist/index.cjs'),
};
const classes = Object.entries(builds).map(([name, { MappingError }]) => [name, MappingError]);

test('the two builds have classes of their own', () => {
  expect(builds.ESM.MappingError).not.toBe(builds.CommonJS.MappingError);
});

test.each(classes)("%s's MappingError knows the errors of both builds", (_, MappingError) => {
  for (const build of Object.values(builds)) {
    class Renamed extends build.MappingError {
      name = 'Renamed';
    }
    const fail = build.map().compute('n', () => expect.unreachable());
    expect(() => fail.build()({})).toThrow(MappingError);
    expect(new Renamed('x') instanceof MappingError).toBe(true);
  }
});

test.each(classes)("a subclass of %s's knows only its own instances", (_, MappingError) => {
  class Child extends MappingError {}
  class Grandchild extends Child {}
  const errors = [MappingError, Child, Grandchild].map((Class) => new Class('x'));
  expect(errors.map((error) => error instanceof Child)).toEqual([false, true, true]);
});

test.each(classes)("nothing else passes for %s's", (_, MappingError) => {
  const lookalike = Object.assign(new Error('x'), { name: 'MappingError', path: [] });
  const others = [lookalike, { ...new MappingError('x') }, MappingError.prototype, null, 'x', 1];
  expect(others.filter((other) => other instanceof MappingError)).toEqual([]);
});
