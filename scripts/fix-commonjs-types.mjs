// type-fest is ESM-only, so under `module: node16` a `.d.cts` file may import it only as types, and
// with a resolution mode. tsup drops both marks when it bundles declarations; this puts them back.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];

for (const name of readdirSync(folder).filter((name) => name.endsWith('.d.cts'))) {
  const file = join(folder, name);
  const fixed = readFileSync(file, 'utf8')
    .replace(/^import 'type-fest';\n/gm, '')
    .replace(
      /^import (\{.*\}) from 'type-fest';$/gm,
      "import type $1 from 'type-fest' with { 'resolution-mode': 'import' };",
    );
  writeFileSync(file, fixed);
}
