import { defineConfig } from 'vitest/config';

const READER = ['tests/domain/{reader,layout}/**/*.test.ts', 'tests/adapters/pdf/*.test.ts'];

// Worker threads and the command line run dist/, so these need a build.
const withStore = {
  include: ['tests/**/*.test.ts'],
  globalSetup: 'tests/support/template-database.ts',
  setupFiles: 'tests/support/each-file.ts',
};
const withoutStore = { setupFiles: 'tests/support/words.ts', tagsFilter: ['!long'] };

const MODES = {
  test: { ...withStore, tagsFilter: ['!long'] },
  long: { ...withStore, tagsFilter: ['long'] },
  unit: { ...withoutStore, include: ['tests/domain/**/*.test.ts'], exclude: READER },
  reader: { ...withoutStore, include: READER },
};

export default defineConfig(({ mode }) => ({
  test: {
    ...MODES[mode],
    tags: [{ name: 'long', description: 'Left to `npm run test:long`, so that `npm test` stays short.' }],
    // The generators also run as scripts, and so import dist/.
    alias: [{ find: /^(?:\.\.\/)+dist\/(.*)\.js$/, replacement: `${import.meta.dirname}/$1.ts` }],
    isolate: false,
    maxWorkers: 2,
    // Tests do too little with a database for eager optimising of its WebAssembly to pay.
    execArgv: ['--wasm-tiering-budget=200000000'],
    testTimeout: 420_000,
    hookTimeout: 420_000,
  },
}));
