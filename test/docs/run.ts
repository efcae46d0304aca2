import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import ts from 'typescript';
import { expect } from 'vitest';
import { configure } from '../../src/index.js';
import type { Problem } from './claims.js';
import type { Compiled } from './compile.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

const show = (value: unknown): string =>
  value instanceof Error ? String(value) : inspect(value, { depth: null, breakLength: 100 });

async function load(specifier: string): Promise<unknown> {
  try {
    return { ...(await import(/* @vite-ignore */ specifier)), __esModule: true };
  } catch (error) {
    // A package that is one JSON file cannot be imported without an attribute.
    if (!/import (attribute|assertion)/.test(String(error))) throw error;
    return createRequire(import.meta.url)(specifier);
  }
}

function isStrictlyEqual(actual: unknown, shown: unknown): boolean {
  try {
    expect(actual).toStrictEqual(shown);
    return true;
  } catch {
    return false;
  }
}

function isShownError(error: unknown, shown: string): boolean {
  const [, name, part] = /^(\w+):? *(.*)$/.exec(shown) ?? [];
  return error instanceof Error && error.name === name && error.message.includes(part);
}

/** Runs an example, and lists where it does something other than what it shows. */
export async function runExample({ code, claims }: Compiled): Promise<Problem[]> {
  const problems: Problem[] = [];
  const waiting = new Set(claims.filter(({ kind }) => kind !== 'type'));
  const settle = (id: number, holds: boolean, what: string): void => {
    const { line, text } = claims[id];
    waiting.delete(claims[id]);
    if (!holds) problems.push({ line, message: `${what}, not ${text}` });
  };

  const { outputText } = ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      alwaysStrict: true,
      esModuleInterop: true,
    },
  });
  const modules = new Map<string, unknown>();
  let line = 1;
  const scope = {
    exports: {},
    require: (specifier: string) => modules.get(specifier),
    fetch: () => Promise.reject(new Error('An example must not use the network.')),
    $at: (reached: number) => {
      line = reached;
    },
    $result: (id: number, actual: unknown, shown: unknown) =>
      settle(id, isStrictlyEqual(actual, shown), `The result is ${show(actual)}`),
    $throw: (id: number, error: unknown) =>
      settle(id, isShownError(error, claims[id].text), `It throws ${show(error)}`),
  };

  try {
    for (const { fileName } of ts.preProcessFile(outputText, true, true).importedFiles) {
      modules.set(fileName, await load(fileName));
    }
    // The inner block lets an example declare a name that the scope has too.
    const body = `'use strict'; {${outputText}\n}`;
    await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  } catch (error) {
    return [...problems, { line, message: `It throws ${show(error)}` }];
  } finally {
    configure({ jit: true });
  }

  for (const { kind, line } of waiting) {
    problems.push({ line, message: kind === 'throw' ? 'Nothing is thrown.' : 'It never runs.' });
  }
  return problems;
}
