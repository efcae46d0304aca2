import { configFor } from '../vitest.config.js';

export default configFor('.long.ts', { testTimeout: 900_000 });
