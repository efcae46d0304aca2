import { beforeAll, test } from 'vitest';
import { faultsOf } from './check.js';
import { type Compiled, compileExamples } from './compile.js';
import { extract } from './extract.js';
import { pages, read, sources } from './files.js';

const examples = [...pages, ...sources].flatMap((file) => extract(file, read(file)));
let compiled: Compiled[];

beforeAll(() => {
  compiled = compileExamples(examples);
});

for (const [index, example] of examples.entries()) {
  test(`${example.file}:${example.line} compiles and does what it shows`, async () => {
    const faults = await faultsOf(example, compiled[index]);
    if (faults.length > 0) throw new Error(faults.join('\n'));
  });
}
