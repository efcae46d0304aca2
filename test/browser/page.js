// Runs as the page's own script, because code that a driver injects is exempt from the policy.
const query = new URLSearchParams(location.search);
const switchOff = query.get('off');
const rowCount = Number(query.get('rows'));

const violations = [];
const done = new Promise((resolve) => {
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (blockedURI === 'inline') resolve();
    else violations.push(blockedURI);
  });
});

let attempts = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    attempts++;
    return new target(...args);
  },
});

const { compile, configure, map, useTransform } = await import('/dist/index.js');
const { invert } = await import('/dist/object.js');

if (switchOff === 'configure-first') configure({ jit: false });
const options = switchOff === 'option' ? { jit: false } : {};

const chain = map()
  .pick('user_id')
  .field('full_name')
  .rename('name')
  .default('anonymous')
  .field('labels')
  .filter((label) => label.active)
  .fields((label) => label.pick('label_name'))
  .field('codes')
  .map((codes) => invert(codes))
  .format('camelCase');
const built = chain.build(options);
const listOptions = { ...chain.toOptions(), ...options };
const compiled = compile(chain.toFields(), listOptions);

if (switchOff === 'configure-last') configure({ jit: false });

const rows = Array.from({ length: rowCount }, (_, id) => ({
  user_id: id,
  full_name: id % 2 ? `User ${id}` : null,
  labels: [
    { label_name: 'old', active: false },
    { label_name: `l${id}`, active: true },
  ],
  codes: { open: 'o' },
}));
const results = [
  rows.map(built),
  rows.map((row) => compiled(row)),
  useTransform(rows, chain.toFields(), listOptions).value,
];

// Reports come in order, so once this script's own has come, so have all from the mappers.
if (query.has('csp')) {
  document.head.append(Object.assign(document.createElement('script'), { text: ';' }));
  await done;
}

const output = document.createElement('output');
output.textContent = JSON.stringify({ results, attempts, violations });
document.body.append(output);
