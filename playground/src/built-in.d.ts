// What scripts/build.ts writes into the bundles.

/** The package's declarations and all that they import, by URL. */
declare const DECLARATIONS: Record<string, string>;
declare const EXAMPLES: [import('./page/state.js').Example, ...import('./page/state.js').Example[]];
/** The bundle of sandbox/worker.ts. */
declare const RUNNER: string;

declare module '*.css';
