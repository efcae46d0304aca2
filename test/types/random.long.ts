import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { MappingError, map } from '../../src/index.js';
import { randomSteps } from './random/chain.js';
import { createDice } from './random/dice.js';
import { itemsOf, leaf, NULL, randomObject, randomValue, typeText } from './random/source.js';
import { fits, shapeOf, unseen } from './random/verdict.js';

const SEED = Number(process.env.CHAIN_SEED ?? 1);
const CHAINS = Number(process.env.CHAINS ?? 100);

const HEADER = `
  import { map, type Output } from '../../src/index.js';
  declare function coin(): boolean;
  declare const toTag: (source: object) => { the_tag: { is_set: 1 } };`;
const toTag = map()
  .extend(() => ({ the_tag: { is_set: 1 } }))
  .build();

/**
 * The type is true but may be wide where it takes the data to tell: which of two keys gets a
 * spelling, and what an index leaves of an array that it omits from or that another step writes.
 */
const mayBeWide = (type: string, steps: string) =>
  (/userName/.test(type) && /user_name/.test(type) && /format/.test(steps)) ||
  (/\.[01][."]/.test(steps) && /omit|scope|\*/.test(steps));

/** A chain as source code, and a way to get its real results. */
function createTrial(seed: number, isWild: boolean, classes: string[]) {
  const dice = createDice(seed);
  const object = (tag?: string) => randomObject(dice, isWild ? 3 : 2, tag);
  const shape = dice.pick([
    () => [object()],
    () => [object()],
    () => [object()],
    () => [object('one'), object('two')],
    () => dice.pick([[object(), NULL], [{ kind: 'list', item: [object()] }]]),
  ])();
  const items = itemsOf(shape);
  const steps = randomSteps({ dice, current: items, root: items, depth: 2, isWild });
  const coin = () => dice.chance(0.5);
  const chain = new Function('map', 'coin', 'toTag', `return map()${steps}`)(map, coin, toTag);
  const run = chain.build();
  const result = () => {
    try {
      return [run(randomValue(dice, shape))];
    } catch (error) {
      // `.required()` refuses some inputs, and so does a write into rows that a callback replaced.
      if (error instanceof MappingError && /required|replaced the rows/.test(error.message))
        return [];
      throw new Error(steps, { cause: error });
    }
  };
  const results = (count: number) => dice.times(count, count, result).flat(1);
  return { type: typeText(shape, classes), steps, chain, results };
}

function compile(text: string) {
  const path = fileURLToPath(new URL('trials.ts', import.meta.url)).replaceAll('\\', '/');
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? text : readFile(name));
  const program = ts.createProgram([path], options, host);
  return { program, file: program.getSourceFile(path) };
}

/** Compiles random chains, one to a line, and gives what `judge` finds wrong with each. */
function faultsOf(isWild: boolean, judge): string {
  const classes: string[] = [];
  const trials = Array.from({ length: CHAINS }, (_, index) =>
    createTrial(SEED * 100_000 + index, isWild, classes),
  );
  const lines = trials.map(
    ({ type, steps }, n) =>
      `const c${n} = map<${type}>()${steps}; declare const o${n}: Output<typeof c${n}>, e${n}: ReturnType<typeof c${n}.getEmpty>;`,
  );
  const { program, file } = compile([...lines, ...classes, HEADER].join('\n'));
  const checker = program.getTypeChecker();
  const errors = new Map();
  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    errors.set(
      line,
      `at ${file.text.slice(start, start + 60)}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  }
  expect([...errors].filter(([line]) => line >= CHAINS)).toEqual([]);

  const faults = trials.flatMap((trial, n) => {
    const [output, empty] = file.statements[2 * n + 1].declarationList.declarations.map(
      ({ name }) => {
        const type = checker.getTypeAtLocation(name);
        const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
        return { text, shape: errors.has(n) ? [] : shapeOf(checker, type) };
      },
    );
    const named = classes.filter((text) =>
      trial.type.match(/\bC\d+\b/g)?.includes(text.split(' ')[2]),
    );
    const fault =
      errors.get(n) ?? judge({ ...trial, type: [trial.type, ...named].join() }, output, empty);
    return fault ? [[trial.steps, trial.type, ...named, fault].join('\n')] : [];
  });
  return faults.sort((a, b) => a.length - b.length).join('\n\n');
}

function misfit(values: unknown[], { shape, text }) {
  const wrong = values.filter((value) => !fits(value, shape));
  const shown = inspect(wrong[0], { depth: 9, breakLength: Infinity, compact: 9, getters: true });
  return wrong.length ? `${shown}\nis no ${text}` : undefined;
}

// The sources name no generic type but Record, and deep levels are Reshaped. Any other is a helper.
const unreadable = ({ text }) =>
  /\b(any|unknown)\b|\b(?!Record|Reshaped)\w+<|&/.test(text) ? text : undefined;

test('the real results of random chains fit their inferred types', { timeout: 600_000 }, () => {
  const judge = ({ chain, results }, output, empty) =>
    unreadable(output) ?? misfit(results(30), output) ?? misfit([chain.getEmpty()], empty);
  expect(faultsOf(true, judge)).toBe('');
});

test('some input produces each union member and optional key', { timeout: 600_000 }, () => {
  const judge = ({ type, steps, results }, output) => {
    const few = results(100);
    if (mayBeWide(type, steps) || !unseen(output.shape, few, '').length) return misfit(few, output);
    const many = results(5000);
    const [missing] = many.length ? unseen(output.shape, many, 'out') : [];
    return misfit(many, output) ?? (missing && `${missing} in ${output.text}`);
  };
  expect(faultsOf(false, judge)).toBe('');
});

test('a type that is too wide or too narrow is found', () => {
  const shape = [leaf('number', 0), leaf('undefined', undefined)];
  const row = [{ kind: 'object', keys: new Map([['a', { shape, optional: true }]]) }];
  expect([{}, { a: 1 }, { a: '' }, { b: 1 }].map((value) => fits(value, row))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(unseen(row, [{}, { a: 1 }], 'out')).toEqual([]);
  expect(unseen(row, [{ a: 1 }], 'out')).toEqual(['out.a is never missing']);
  expect(unseen([...row, NULL], [{}], 'out')).toEqual([
    'out.a is never this number',
    'out is never this null',
  ]);
});
