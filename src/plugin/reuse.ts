// A reusable chain that only compiled code uses is reduced to an array of its values. Any other
// stays a chain, and compiled code asks it for them.
import type { Binding } from '@babel/traverse';
import {
  type Definition,
  needsValues,
  type Reading,
  referencesIn,
  type StandIn,
} from './reading.js';
import { giveUp, usesOf } from './syntax.js';
import { valuesOfChain } from './values.js';

export type Reduced = ReadonlyMap<Binding, Definition>;

/** The definitions that nothing uses but the `sites`, and others of their kind. */
export function reducible(sites: readonly Reading[], constants: readonly Definition[]): Reduced {
  const all = new Set(constants);
  for (const site of sites) for (const { definition } of referencesIn(site)) all.add(definition);
  for (const known of all) for (const { definition } of referencesIn(known)) all.add(definition);
  const reduced = new Map(Array.from(all, (definition) => [definition.binding, definition]));
  for (let before = -1; before !== reduced.size; ) {
    before = reduced.size;
    const references = [...sites, ...reduced.values()].flatMap(referencesIn);
    const compiled = new Set(references.map(({ path }) => path.node));
    for (const binding of reduced.keys()) {
      if (!usesOf(binding).every(({ node }) => compiled.has(node))) reduced.delete(binding);
    }
  }
  return reduced;
}

/** The parts that give a value to the app, as the arguments of a call or the elements of an array. */
export const passedParts = ({ parts }: Reading): Reading['parts'] =>
  parts.filter((part) => part.kind === 'argument' || needsValues(part.definition));

/** The indices that lead from a reading's passed parts to the value of each stand-in. */
export function addressesIn(reading: Reading, reduced: Reduced): Map<StandIn, number[]> {
  const addresses = new Map<StandIn, number[]>();
  for (const [at, part] of passedParts(reading).entries()) {
    if (part.kind === 'reference' && reduced.has(part.definition.binding)) {
      for (const [value, rest] of addressesIn(part.definition, reduced)) {
        addresses.set(value, [at, ...rest]);
      }
      continue;
    }
    if (part.kind === 'reference' && part.definition.isCallback) {
      giveUp(part.path, `${part.path} holds values, and is exported or used by other code`);
    }
    const values = part.kind === 'argument' ? part.standIns : valuesOfChain(part.definition.chain);
    for (const [index, value] of values.entries()) {
      addresses.set(value, values.length > 1 ? [at, index] : [at]);
    }
  }
  return addresses;
}
