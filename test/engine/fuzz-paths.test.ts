import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useTransform } from '../../src/index.js';
import { parsePath } from '../../src/support/parse-path.js';
import { WILDCARD, writePath } from '../../src/support/path.js';
import { runs, spell, WILD } from './fuzz-cases.js';

const marks = fc.string({ unit: fc.constantFrom(...'ab01.*[]\\" \n') });
const text = fc.oneof(
  marks,
  fc.string({ unit: 'binary' }),
  fc.constantFrom('__proto__', 'valueOf'),
);
const parse = (path) => parsePath(path, 'here', 'path', true);

test('any text is a path that survives writing, or is refused by name', () => {
  fc.assert(
    fc.property(text, (path) => {
      let parsed: ReturnType<typeof parse>;
      try {
        parsed = parse(path);
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError);
        expect(error.message).toMatch(/^here: path ".*" is malformed/s);
        return;
      }
      expect(parse((parsed.relative ? '.' : '') + writePath(parsed.segments))).toStrictEqual(
        parsed,
      );
    }),
    runs(2000),
  );
});

test('any keys, indices and wildcards can be written and read back', () => {
  const step = fc.oneof(text, fc.nat(999_999_999), fc.constant(WILD));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), (steps) => {
      const segments = steps.map((key) => (key === WILD ? WILDCARD : key));
      expect(parse(spell(steps)).segments).toStrictEqual(segments);
      expect(writePath(segments)).toBe(spell(steps));
    }),
    runs(1000),
  );
});

test('a path reads and writes the very keys that it spells', () => {
  const keys = fc.array(text, { minLength: 1, maxLength: 4 });
  const wrap = (path) => path.reduceRight((value, key) => Object.fromEntries([[key, value]]), 1);
  fc.assert(
    fc.property(keys, keys, (from, to) => {
      const { value } = useTransform(wrap(from), [{ key: spell(from), newKey: spell(to) }]);
      expect(JSON.stringify(value)).toBe(JSON.stringify(wrap(to)));
    }),
    runs(1000),
  );
});
