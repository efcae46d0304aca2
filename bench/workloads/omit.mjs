import { omit } from 'es-toolkit';
import lodash from 'lodash';
import { compare, comparison } from '../harness/compare.mjs';
import { pullRequests, repeat } from '../harness/data.mjs';
import { map } from '../harness/library.mjs';
import { BUILT, HAND, NO_JIT } from '../harness/names.mjs';
import { measureOften } from '../harness/processes.mjs';

const byHand = ({ node_id: _nodeId, diff_url: _diffUrl, _links, ...rest }) => rest;

const omitted = ['node_id', 'diff_url', '_links'];
const chain = map()
  .all()
  .omit(...omitted);
const built = chain.build();
const interpreted = chain.build({ jit: false });

export const measure = () =>
  compare({
    rows: repeat(pullRequests, 200),
    candidates: {
      [HAND]: (rows) => rows.map(byHand),
      [BUILT]: (rows) => rows.map(built),
      [NO_JIT]: (rows) => rows.map(interpreted),
      'es-toolkit': (rows) => rows.map((row) => omit(row, omitted)),
      lodash: (rows) => rows.map((row) => lodash.omit(row, omitted)),
    },
  });

export const table = async () => comparison('All keys but three', await measureOften('omit'));
