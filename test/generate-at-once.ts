import { afterAll, afterEach, expect } from 'vitest';
import { warmUp } from '../src/run/jit.js';
import { generationIsForbidden, watchFunction } from './watch-function.js';

// Every list runs as generated code from its first object on.
warmUp.runs = 0;

// Code that does not compile leaves its list to the closures, which would pass every test.
if (!generationIsForbidden) {
  const { errors, sources, stop } = watchFunction();
  afterAll(stop);
  afterEach(() => {
    sources.length = 0;
    expect(errors.splice(0)).toEqual([]);
  });
}
