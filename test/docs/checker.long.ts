import { beforeAll, expect, test } from 'vitest';
import { faultsOf } from './check.js';
import { type Compiled, compileExamples } from './compile.js';
import { extract } from './extract.js';

/** Code for a page's block, which starts on line 2, and the faults that it must give. */
const cases = [
  ['1 + 1; // => 2', []],
  ['({ a: [1] });\n// => {\n//   a: [1],\n// }\n// Prose may follow.', []],
  ['await Promise.resolve(1); // => 1', []],
  ['1 + 1;\n// => 3', ['page.md:3: The result is 2, not 3']],
  ['({ a: undefined }); // => {}', ['page.md:2: The result is { a: undefined }, not {}']],
  ['1; // => one or two', [expect.stringContaining('page.md:2: The shown result does not parse')]],
  ['const a = 1; // => 1', ['page.md:2: A shown result must follow an expression statement.']],
  ['[1, // => 1\n2];', ['page.md:2: A shown result must follow an expression statement.']],
  ['function f() {\n  1; // => 1\n}', ['page.md:3: It never runs.']],
  ['const a = [1];\n//: number[]', []],
  ['type A = 1 | 2;\n//: | 1\n// | 2', []],
  ['const a = [1];\n//: unknown[]', ['page.md:3: The type is number[], not unknown[]']],
  ['const a = JSON.parse("1");\n//: number', ['page.md:3: The type is any, not number']],
  ['type A = { a?: 1 };\n//: { a: 1 }', ['page.md:3: The type is { a?: 1; }, not { a: 1 }']],
  ['BigInt(0.5); // throws RangeError: not an integer', []],
  ['BigInt(0.5); // throws TypeError: not an integer', [expect.stringContaining('2: It throws')]],
  ['BigInt(0.5); // throws RangeError: too big', [expect.stringContaining('2: It throws')]],
  ['BigInt(1); // throws RangeError: not an integer', ['page.md:2: Nothing is thrown.']],
  ['1;\nBigInt(0.5);', [expect.stringContaining('page.md:3: It throws RangeError')]],
  ['\nconst a: string = 1;', ["page.md:3: Type 'number' is not assignable to type 'string'."]],
  ['// @ts-expect-error\nconst a: string = 1;', []],
  ['// @ts-expect-error "not assignable"\nconst a: string = 1;', []],
  ['// @ts-expect-error "no"\nconst a = 1;', ['page.md:3: No compile error says "no".']],
  [
    'configure({});',
    ["page.md:2: Cannot find name 'configure'.", expect.stringContaining('ReferenceError')],
  ],
] as const;

const jsDoc = `
/**
 * @example
 * invert({ a: 'b' }); // => { b: 'a' }
 * compile(['a'])({ a: 1 }); // => { a: 2 }
 * @see nothing
 */`;

const examples = [
  ...cases.flatMap(([code]) => extract('page.md', `\`\`\`ts\n${code}\n\`\`\``)),
  ...extract('src/index.ts', jsDoc),
];
let compiled: Compiled[];
const faultsAt = (index: number) => faultsOf(examples[index], compiled[index]);

beforeAll(() => {
  compiled = compileExamples(examples);
});

for (const [index, [code, faults]] of cases.entries()) {
  test(`${faults.length > 0 ? 'refuses' : 'accepts'} ${JSON.stringify(code)}`, async () => {
    expect(await faultsAt(index)).toEqual(faults);
  });
}

test('a JSDoc example has both entry points in scope', async () => {
  expect(await faultsAt(cases.length)).toEqual([
    'src/index.ts:5: The result is { a: 1 }, not { a: 2 }',
  ]);
});
