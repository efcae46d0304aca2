// Follows each chain of a module from its start to wherever it ends.
import type { Binding } from '@babel/traverse';
import { startsChain } from './imports.js';
import type { Site } from './reading.js';
import { stepIn } from './steps.js';
import { callOn, constantHolding, methodCall, type Path, usesOf } from './syntax.js';

export interface Found {
  /** The calls of `map` and `fromSchema`. */
  readonly starts: Path[];
  /** The calls of `.build()` and `.value()`. */
  readonly sites: { readonly path: Path; readonly end: Site['end'] }[];
  /** The constants that hold a chain. */
  readonly constants: Binding[];
  /** The chains that go elsewhere. Those that are nested in a compiled chain are among them. */
  readonly others: { readonly path: Path; readonly reason: string }[];
}

function whereItGoes(path: Path): string {
  const call = callOn(path);
  if (call) return `it ends in .${methodCall(call)?.name ?? '[…]'}()`;
  const isExport = path.isExportDeclaration() || path.parentPath?.isExportSpecifier();
  if (isExport || path.parentPath?.isExportDeclaration()) return 'it is exported before .build()';
  return 'it is handed to other code before .build() or .value()';
}

function follow(start: Path, found: Found): void {
  let path = start;
  let call = callOn(path);
  for (; call && stepIn(call); call = callOn(path)) path = call;
  const end = call && methodCall(call)?.name;
  const constant = constantHolding(path);
  if (call && (end === 'build' || end === 'value')) found.sites.push({ path: call, end });
  else if (!constant) found.others.push({ path, reason: whereItGoes(path) });
  else if (!found.constants.includes(constant)) {
    found.constants.push(constant);
    for (const use of usesOf(constant)) follow(use, found);
  }
}

export function findChains(program: Path): Found {
  const found: Found = { starts: [], sites: [], constants: [], others: [] };
  program.traverse({
    CallExpression(call) {
      if (startsChain(call)) found.starts.push(call);
    },
  });
  for (const start of found.starts) follow(start, found);
  return found;
}
