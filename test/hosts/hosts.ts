// Each host runs a file of `programs` against the built package, and gives what it reports.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';

const SCRATCH = '.tmp/hosts';

function bundle(program: string, format: 'iife' | 'esm'): string {
  const { outputFiles } = buildSync({
    entryPoints: [`test/hosts/programs/${program}.js`],
    bundle: true,
    format,
    write: false,
  });
  return outputFiles[0].text;
}

function save(name: string, text: string): string {
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

function run(command: string, ...args: string[]) {
  return JSON.parse(execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' }));
}

export function node(program: string) {
  return run(process.execPath, save(`${program}.node.js`, bundle(program, 'iife')));
}

const HERMES_FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };

/** The code passes through Babel first, as in a React Native app. */
export function hermes(program: string) {
  const { code } = transformSync(bundle(program, 'iife'), {
    filename: `${program}.js`,
    presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]],
  });
  const command = `node_modules/hermes-engine-cli/${HERMES_FOLDERS[process.platform]}/hermes`;
  return run(command, '-w', save(`${program}.hermes.js`, code));
}

/** Where `.ci/run` installs QuickJS if there is none on the `PATH`. */
const LOCAL_QUICKJS = '.tmp/quickjs/bin/qjs';

export function quickJs(program: string) {
  const command = existsSync(LOCAL_QUICKJS) ? LOCAL_QUICKJS : 'qjs';
  return run(command, save(`${program}.quickjs.js`, bundle(program, 'iife')));
}

/** Calls the program's `test` handler. The configuration has no socket, so nothing listens. */
export function workerd(program: string) {
  save(`${program}.workerd.js`, bundle(program, 'esm'));
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "main", esModule = embed "${program}.workerd.js")],
      compatibilityDate = "2025-06-01",
    ))]);`;
  return run('node_modules/.bin/workerd', 'test', save(`${program}.capnp`, config));
}
