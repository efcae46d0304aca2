import { compile, MappingError } from 'fieldwright';
import { report } from './report.js';

// The addition keeps it from being a tail call.
const recurse = () => recurse() + 1;
const inner = compile([{ key: 'a', mapping: recurse }]);

const data = {
  a: 1,
  rows: [{ a: 1 }],
  get endless() {
    return recurse();
  },
};
data.self = data;

const loop = [];
loop.push({ key: 'self', fields: loop });
const callsItself = compile([{ key: 'self', mapping: ({ value }) => callsItself(value) }]);

const lists = {
  'a mapping': [{ key: 'a', mapping: recurse, default: 0 }],
  'a nested mapping': [{ key: 'rows', fields: [{ key: 'a', mapping: recurse }] }],
  'a filter': [{ key: 'rows', filter: recurse }],
  'a default': [{ key: 'none', default: recurse }],
  'a getter': ['endless'],
  'a getter under *': ['*'],
  'a mapper in a mapping': [{ key: 'rows', mapping: ({ value }) => inner(value) }],
  'a mapper that calls itself': [{ key: 'self', mapping: ({ value }) => callsItself(value) }],
  'a list that follows a cycle': loop,
  // An ordinary error of the class that V8 and Hermes use for a full stack.
  'no overflow': [{ key: 'a', mapping: () => new Array(-1) }],
};

function outcomeOf(fields, jit) {
  try {
    compile(fields, { onError: 'ignore', jit })(data);
    return 'ignored';
  } catch (error) {
    return error instanceof MappingError ? 'MappingError' : String(error);
  }
}

const outcomes = {};
for (const [name, fields] of Object.entries(lists)) {
  outcomes[name] = [false, 'eager'].map((jit) => outcomeOf(fields, jit));
}
report(outcomes);
