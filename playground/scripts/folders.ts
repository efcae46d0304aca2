import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const playground = dirname(dirname(fileURLToPath(import.meta.url)));
export const root = dirname(playground);
export const site = join(playground, 'dist');
