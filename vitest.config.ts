import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/template-database.ts',
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Tests run the compiled code, as the worker threads and the command line do.
    server: { deps: { external: [/\/dist\//] } },
  },
});
