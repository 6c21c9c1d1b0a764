import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createServices } from '../../adapters/services.js';
import { parseSettings } from '../../adapters/settings.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { findChromium, hasProgram, SHARED } from './machine.ts';

/** Makes one empty embedded store for tests to copy, and says which tests this machine cannot run. */
export default async function setUp({ provide }) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'kv-'));
  const services = createServices(parseSettings({ KVARTAL_DATA_DIR: path.join(root, 'template') }));
  await buildMarts(services);
  await services.close();
  // No test makes a second database, so PostgreSQL's own templates need not be copied.
  for (const oid of ['1', '4']) fs.rmSync(path.join(root, 'template/postgres/base', oid), { recursive: true });
  provide('root', root);

  const skipped = [
    !findChromium() && 'the web page (no Chromium on PATH or in CHROMIUM_BIN)',
    !process.env.INNGEST_BIN && 'a real Inngest server (INNGEST_BIN is not set)',
    !process.env.TEST_DATABASE_URL && 'a PostgreSQL server (TEST_DATABASE_URL is not set)',
    !SHARED && 'the corpus of real reports (no ../shared)',
    ...['gs', 'qpdf', 'pdftocairo'].map(
      (program) => !hasProgram(program) && `re-saving through ${program} (not installed)`,
    ),
  ].filter(Boolean);
  return () => {
    fs.rmSync(root, { recursive: true, force: true });
    for (const what of skipped) console.log(`Skipped the tests of ${what}.`);
  };
}
