// Writes the function that takes the place of a chain, around the source that the generator gives.
import { recipes } from '../chain/reverse.js';
import { type EntryOptions, type Generated, generate } from '../generate/generate.js';
import { TooLarge } from '../generate/module.js';
import type { Slot } from '../nodes/code.js';
import { createPlan, type Plan } from '../plan/plan.js';
import { type Internal, knownOf, type Site, type StandIn } from './reading.js';
import { addressesIn, passedParts, type Reduced } from './reuse.js';
import { giveUp } from './syntax.js';

/** The names of the module that the function will stand in. */
export interface Surroundings {
  /** The name under which an export of `fieldwright/internal` is imported. */
  imported(name: Internal): string;
  unique(hint: string): string;
  /** What a function must begin with to be in strict mode, and to see the usual globals. */
  readonly prologue: readonly string[];
}

export interface Printed {
  /** The function to call with the site's passed parts. */
  readonly name: string;
  readonly source: string;
}

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** A declaration is hoisted, so it can be called before the module has run, in a cycle of imports. */
const declaration = (
  name: string,
  parameters: readonly string[],
  body: readonly string[],
): string => `function ${name}(${parameters.join(', ')}) {\n${indent(body.join('\n'))}\n}`;

/** No generated name holds a `$`. */
const parameterAt = (index: number): string => `$${index}`;

class Printer {
  private readonly plan: Plan;
  private readonly addresses: Map<StandIn, number[]>;
  private readonly parameters: string[];

  constructor(
    private readonly site: Site,
    reduced: Reduced,
    private readonly around: Surroundings,
  ) {
    this.plan = createPlan(site.chain.toFields(), site.chain.toOptions());
    this.addresses = addressesIn(site, reduced);
    this.parameters = passedParts(site).map((_, index) => parameterAt(index));
  }

  /** Each call makes a function of its own, with the values in its closure. */
  build(): Printed {
    const { context, schema } = this.site.chain['origin'];
    const host = context ? (['defaultContext'] as const) : [];
    const generated = this.generate({ takes: schema ? 'value' : 'ref', host });
    const slots = Array.from(
      generated.slots,
      ([slot, name]) => `const ${name} = ${this.valueOf(this.plan.values[slot])};`,
    );
    const mapper = schema ? `${this.valueOf(schema.wrap)}(mapper)` : 'mapper';
    const name = this.around.unique('buildMapper');
    const source = declaration(name, this.parameters, [
      ...this.head(generated),
      ...(context ? [`const defaultContext = ${this.valueOf(context)};`] : []),
      ...slots,
      generated.source,
      `return ${this.around.imported('asMapper')}(${mapper});`,
    ]);
    return { name, source };
  }

  /** All calls share one function, which is made at the first and reads the values from its run. */
  value(): Printed {
    const { around } = this;
    const { model, context } = this.site.chain['origin'];
    const generated = this.generate({ takes: 'run', sharesSlots: true, host: [] });
    const [name, create, shared] = ['mapValue', 'createMapper', 'sharedMapper'].map((hint) =>
      around.unique(hint),
    ) as [string, string, string];
    const slots = this.plan.values.map((value) =>
      knownOf(value).literal ? 'undefined' : this.valueOf(value),
    );
    const given = context ? `${this.valueOf(context)} ?? {}` : '{}';
    const run = `{ context: ${given}, onError: "throw", instances: true, slots: [${slots.join(', ')}] }`;
    const source = [
      `var ${shared};`,
      declaration(create, [], [...this.head(generated), generated.source, 'return mapper;']),
      declaration(name, this.parameters, [
        `const model = ${around.imported('toValue')}(${this.valueOf(model)});`,
        `return (${shared} ??= ${create}())(model, ${run});`,
      ]),
    ];
    return { name, source: source.join('\n') };
  }

  private generate(entry: Pick<EntryOptions, 'takes' | 'host' | 'sharesSlots'>): Generated {
    const known = (slot: Slot) => knownOf(this.plan.values[slot]);
    const options = { ...entry, stops: true, instances: true, guardsReads: true, known };
    return generate(this.plan.top, options);
  }

  /** Gives generated code the names that it expects, whatever they mean in the user's module. */
  private head({ helpers, readKeys }: Generated): string[] {
    const { around } = this;
    return [
      ...around.prologue,
      ...helpers.map((name) => `const ${name} = ${around.imported(name)};`),
      ...(readKeys.length ? ['const objectPrototype = Object.prototype;'] : []),
    ];
  }

  private valueOf(value: StandIn): string {
    const [maker, ...given] = recipes.get(value as object) ?? [];
    if (maker) {
      const texts = given.map((one) =>
        typeof one === 'function' ? this.valueOf(one) : JSON.stringify(one),
      );
      return `${this.around.imported(maker)}(${texts.join(', ')})`;
    }
    const [parameter, ...indices] = this.addresses.get(value) ?? [];
    if (parameter === undefined) {
      // The slots of a reversed chain, and of one with very many values, do not list them.
      return giveUp(
        this.site.path,
        'it takes values from a reversed or very large chain that other code uses',
      );
    }
    return parameterAt(parameter) + indices.map((index) => `[${index}]`).join('');
  }
}

export function print(site: Site, reduced: Reduced, around: Surroundings): Printed {
  try {
    return new Printer(site, reduced, around)[site.end]();
  } catch (error) {
    if (error instanceof TooLarge) return giveUp(site.path, error.message);
    throw error;
  }
}
