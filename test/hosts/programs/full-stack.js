// Calls mappers on each of the last levels of the stack, so that it runs out at every point in them.
import { compile } from 'fieldwright';
import { report } from './report.js';

const LEVELS = 300;

const dive = (levels) => (levels ? dive(levels - 1) + 1 : 0);
const deep = () => dive(20);

const data = {
  a: 1,
  rows: [{ a: 1 }],
  get deep() {
    return deep();
  },
};

const lists = {
  'a mapping': [{ key: 'a', mapping: deep }],
  'a nested mapping': [{ key: 'rows', fields: [{ key: 'a', mapping: deep }] }],
  'a wildcard': [{ key: 'rows.*.a', mapping: deep }],
  'a filter': [{ key: 'rows', filter: deep }],
  'a default': [{ key: 'none', default: deep }],
  'a getter under *': ['*'],
};

function outcomesOf(mapper) {
  const results = new Array(LEVELS);
  let calls = 0;
  const expected = JSON.stringify(mapper(data));
  const descend = () => {
    try {
      descend();
    } catch {
      // The stack ends here.
    }
    if (calls === LEVELS) return;
    const call = calls++;
    try {
      results[call] = mapper(data);
    } catch {
      results[call] = 'thrown';
    }
  };
  descend();
  const outcomeOf = (result) => {
    if (result === 'thrown') return result;
    return JSON.stringify(result) === expected ? 'whole' : 'swallowed';
  };
  return Array.from(new Set(results.map(outcomeOf))).sort();
}

const outcomes = {};
for (const [name, fields] of Object.entries(lists)) {
  for (const jit of [false, 'eager']) {
    outcomes[`${name}, jit: ${jit}`] = outcomesOf(compile(fields, { onError: 'ignore', jit }));
  }
}
report(outcomes);
