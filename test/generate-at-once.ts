import { warmUp } from '../src/engine/jit.js';

// Every list runs as generated code from its first object on.
warmUp.runs = 0;
