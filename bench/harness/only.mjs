/** The entries of `{ name: case }` that BENCH_ONLY selects: all of them when it is not set. */
export const selected = (cases) =>
  Object.entries(cases).filter(([name]) => name.includes(process.env.BENCH_ONLY ?? ''));
