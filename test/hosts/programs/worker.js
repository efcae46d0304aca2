import { map } from 'fieldwright';
import { cases, outcomeOf } from './cases.js';
import { report } from './report.js';
import { generation } from './watch.js';

/** A mapper that tells whether generated code called its callback. */
const witness = (options) =>
  map()
    .compute('generated', () => /fieldwright-\d+\.js/.test(new Error().stack))
    .build(options);

const witnesses = { eager: witness({ jit: 'eager' }), lazy: witness({}) };
const eager = Object.values(cases).map(({ make }) => make({ jit: 'eager' }));
const atStartUp = structuredClone(generation);

function hotOutcomeOf(mapper, model) {
  for (let call = 0; call < 1000; call++) outcomeOf(mapper, model);
  return outcomeOf(mapper, model);
}

// As for a request, workerd generates no code in here.
export default {
  test() {
    const outcomes = {};
    for (const [index, [name, { model, make }]] of Object.entries(cases).entries()) {
      outcomes[name] = {
        cold: outcomeOf(make({ jit: 'eager' }), model),
        hot: hotOutcomeOf(make({}), model),
        eager: hotOutcomeOf(eager[index], model),
      };
    }
    const generated = {};
    for (const [name, mapper] of Object.entries(witnesses)) {
      generated[name] = JSON.parse(hotOutcomeOf(mapper, {})).generated;
    }
    report({ outcomes, generated, atStartUp, atEnd: generation });
  },
};
