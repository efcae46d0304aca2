import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { map } from '../../src/index.js';
import { randomSteps } from './random/chain.js';
import { createDice } from './random/dice.js';
import { itemsOf, NULL, randomObject, randomValue, typeText, valueText } from './random/source.js';

const SEED = Number(process.env.CHAIN_SEED ?? 1);
const CHAINS = Number(process.env.CHAINS ?? 300);

/** One line of TypeScript: a chain, and its real results where its inferred types are expected. */
function writeTrial(seed: number): string {
  const dice = createDice(seed);
  const object = (tag?: string) => randomObject(dice, 3, tag);
  const shape = dice.pick([
    () => [object()],
    () => [object()],
    () => [object()],
    () => [object('one'), object('two')],
    () => dice.pick([[object(), NULL], [{ kind: 'list', item: [object()] }]]),
  ])();
  const items = itemsOf(shape);
  const steps = randomSteps(dice, items, items, 2);
  const chain = new Function('map', `return map()${steps}`)(map);
  const run = chain.build();
  const results = new Set(dice.times(8, 8, () => valueText(run(randomValue(dice, shape)))));
  return [
    `const c${seed} = map<${typeText(shape)}>()${steps};`,
    `declare const out${seed}: Output<typeof c${seed}>;`,
    ...[...results].map(
      (result, index) => `const r${seed}_${index}: typeof out${seed} = ${result};`,
    ),
    `const e${seed}: ReturnType<typeof c${seed}.getEmpty> = ${valueText(chain.getEmpty())};`,
  ].join(' ');
}

function compile(text: string) {
  const path = fileURLToPath(new URL('trials.ts', import.meta.url)).replaceAll('\\', '/');
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? text : readFile(name));
  const program = ts.createProgram([path], options, host);
  return { program, file: program.getSourceFile(path) };
}

test('the real results of random chains fit their inferred types', { timeout: 600_000 }, () => {
  const lines = Array.from({ length: CHAINS }, (_, index) => writeTrial(SEED * 100_000 + index));
  const header = "import { map, type Output } from '../../src/index.js';";
  const { program, file } = compile([header, ...lines].join('\n'));
  const checker = program.getTypeChecker();

  const faults = new Map<string, string>();
  const blame = (position: number, fault: string) => {
    const [chain] = lines[file.getLineAndCharacterOfPosition(position).line - 1].split(' declare ');
    if (!faults.has(chain)) faults.set(chain, fault);
  };
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  for (const { start, messageText } of diagnostics) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    blame(start, `at ${file.text.slice(start, start + 60)}\n${message}`);
  }

  // The sources name no type but Date and Record, so any other name is a helper that shows.
  const outputs = file.statements.filter((statement) =>
    statement.getText(file).startsWith('declare'),
  );
  for (const statement of outputs) {
    const type = checker.getTypeAtLocation(statement.declarationList.declarations[0].name);
    const shown = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (/\b(any|unknown)\b|\b(?!Record)\w+<|&/.test(shown)) blame(statement.end, shown);
  }

  expect(outputs).toHaveLength(CHAINS);
  expect([...faults].map((fault) => fault.join('\n')).join('\n\n')).toBe('');
});
