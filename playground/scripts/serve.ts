// npm run playground
import { resolve } from 'node:path';
import { context } from 'esbuild';
import { site } from './folders.js';

const host = '127.0.0.1';
const { PORT } = process.env;

const server = await context({});
const { port } = await server.serve({
  host,
  servedir: resolve(process.argv[2] ?? site),
  // Without a port, esbuild takes the first free one from 8000.
  ...(PORT && { port: Number(PORT) }),
});

console.log(`The playground is at http://${host}:${port}/ (Ctrl+C stops it)`);
