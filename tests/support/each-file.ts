// Runs before each test file. The files of one process share their modules, so hooks cannot be set on import.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach } from 'vitest';
import { ROOT } from './machine.ts';
import { cleanUp } from './store.ts';
import './words.ts';

afterEach(() => cleanUp('test'));
afterAll(() => cleanUp('file'));

// V8 shares a module's compiled code between threads for as long as one of them holds it.
globalThis.compiledDatabase ??= new WebAssembly.Module(
  fs.readFileSync(path.join(ROOT, 'node_modules/@electric-sql/pglite/dist/pglite.wasm')),
);
