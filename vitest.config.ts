import { defineConfig } from 'vitest/config';

const LONG = [
  'tests/reader/{corpus,unseen-layouts}.test.ts',
  'tests/store/{faults,limits}.test.ts',
  'tests/review/desk.test.ts',
];
const UNIT = [
  'tests/reader/*.test.ts',
  'tests/library/{chunking,kinds,questions}.test.ts',
  'tests/store/{price-list,settings}.test.ts',
];

// Tests run the compiled code, as the worker threads and the command line do.
const compiled = {
  globalSetup: 'tests/support/template-database.ts',
  setupFiles: 'tests/support/each-file.ts',
  isolate: false,
  server: { deps: { external: [/\/dist\//] } },
};

const MODES = {
  test: { ...compiled, include: ['tests/**/*.test.ts'], exclude: LONG },
  long: { ...compiled, include: LONG },
  // These need no worker thread, so they can run from source.
  unit: {
    include: UNIT,
    exclude: LONG,
    alias: [{ find: /^\.\.\/\.\.\/dist\/(.*)\.js$/, replacement: `${import.meta.dirname}/$1.ts` }],
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    ...MODES[mode],
    maxWorkers: 2,
    // Tests do too little with a database for eager optimising of its WebAssembly to pay.
    execArgv: ['--wasm-tiering-budget=200000000'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
