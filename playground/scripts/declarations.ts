import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

/** The manifests that the compiler reads on its way to a file. */
const manifestsAbove = (file: string, root: string): string[] => {
  const folder = dirname(file);
  if (folder === root || folder === file) return [];
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) ? [manifest] : manifestsAbove(folder, root);
};

/** Where a file lies in a project that has installed the package. */
const installedPath = (file: string, root: string): string => {
  const path = relative(root, file).replaceAll(sep, '/');
  const start = path.lastIndexOf('node_modules/');
  return start < 0 ? `node_modules/fieldwright/${path}` : path.slice(start);
};

/** The built declarations and all that they import, by their URL in the editor. */
export function collectDeclarations(root: string): Record<string, string> {
  const program = ts.createProgram(
    ['dist/index.d.ts', 'dist/object.d.ts'].map((entry) => join(root, entry)),
    {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noLib: true,
      types: [],
    },
  );
  const sources = program.getSourceFiles().map(({ fileName }) => join(fileName));
  if (!sources.length) throw new Error('The package is not built. Run `npm run build` first.');
  const manifests = [
    join(root, 'package.json'),
    ...sources.flatMap((file) => manifestsAbove(file, root)),
  ];
  return Object.fromEntries(
    [...sources, ...new Set(manifests)].map((file) => [
      `file:///${installedPath(file, root)}`,
      readFileSync(file, 'utf8'),
    ]),
  );
}
