import { cases, outcomeOf } from './cases.js';
import { report } from './report.js';
import { generation } from './watch.js';

/** Enough calls for a mapper to get its generated code. */
const HOT = 1000;

const outcomes = {};
for (const [name, { model, make }] of Object.entries(cases)) {
  const mapper = make({});
  const cold = outcomeOf(mapper, model);
  for (let call = 0; call < HOT; call++) outcomeOf(mapper, model);
  const hot = outcomeOf(mapper, model);
  outcomes[name] = { cold, hot, eager: outcomeOf(make({ jit: 'eager' }), model) };
}
report({ outcomes, generation });
