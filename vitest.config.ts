import { defineConfig } from 'vitest/config';

const UNIT = [
  'tests/domain/**/*.test.ts',
  'tests/adapters/pdf/*.test.ts',
  'tests/adapters/{settings,documents/kinds}.test.ts',
];

// Tests run the compiled code, as the worker threads and the command line do.
const compiled = {
  include: ['tests/**/*.test.ts'],
  globalSetup: 'tests/support/template-database.ts',
  setupFiles: 'tests/support/each-file.ts',
  isolate: false,
  server: { deps: { external: [/\/dist\//] } },
};

const MODES = {
  test: { ...compiled, tagsFilter: ['!long'] },
  long: { ...compiled, tagsFilter: ['long'] },
  // These need no worker thread, so they can run from source.
  unit: {
    include: UNIT,
    setupFiles: 'tests/support/words.ts',
    tagsFilter: ['!long'],
    alias: [{ find: /^(?:\.\.\/)+dist\/(.*)\.js$/, replacement: `${import.meta.dirname}/$1.ts` }],
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    ...MODES[mode],
    tags: [{ name: 'long', description: 'Left to `npm run test:long`, so that `npm test` stays short.' }],
    maxWorkers: 2,
    // Tests do too little with a database for eager optimising of its WebAssembly to pay.
    execArgv: ['--wasm-tiering-budget=200000000'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
