// Reports through a real Inngest server, beside the command line. Usage: INNGEST_BIN=… node bench/inngest.mjs <folder...>
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { createApp } from '../dist/routes/app.js';
import { freePort, startInngest } from '../tests/support/inngest.mjs';
import { CLI, isolated, machine, ratio, runNode, scratch, seconds } from './measure.mjs';

const REPORTS = 40;
const FACTS = 'select company_id, period_end, metric, basis, value, origin from marts.metric_facts order by 1, 2, 3, 4';
const files = process.argv
  .slice(2)
  .flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => name.endsWith('.pdf'))
      .map((name) => path.join(folder, name)),
  )
  .slice(0, REPORTS);
const [direct, served] = [isolated(scratch()), isolated(scratch())];
for (const env of [direct, served]) runNode([CLI, 'models', 'run'], env);
const commandLine = runNode([CLI, 'extract', ...files, '--json'], direct, [0, 1]).seconds;

const [url, port] = [`http://127.0.0.1:${await freePort()}`, await freePort()];
const stopInngest = await startInngest(url, ['dev', '--no-discovery'], scratch());
const services = createServices(parseSettings({ ...served, INNGEST_BASE_URL: url, KVARTAL_PORT: port }));
const { app, inngest } = createApp(services);
let calls = 0;
const server = app
  .listen(port, '127.0.0.1')
  .prependListener('request', (request) => (calls += Number(request.url.includes('process-report'))));
await once(server, 'listening');
while (await inngest.register()) await sleep(200);
const sql = await services.db();
const isBusy = async () =>
  (
    await sql`select from raw.runs where kind = 'report' and status = 'running' union all select from raw.stale_companies`
  ).count > 0;
const throughInngest = await seconds(async () => {
  for (const file of files) {
    const body = new FormData();
    body.set('file', new Blob([fs.readFileSync(file)]), path.basename(file));
    await fetch(`http://127.0.0.1:${port}/api/v1/reports`, { method: 'POST', body });
  }
  while (await isBusy()) await sleep(250);
});
const facts = (await sql.unsafe(FACTS)).map((row) => `${JSON.stringify(row)}\n`).join('');
await stopInngest();
console.log(`${files.length} reports; ${machine()}`);
console.table({
  'command line, s': commandLine.toFixed(1),
  'through Inngest, s': throughInngest.toFixed(1),
  ratio: ratio(throughInngest, commandLine),
  'calls a report': (calls / files.length).toFixed(1),
  'the same mart': facts === runNode([CLI, 'sql', FACTS, '--json'], direct).stdout,
});
process.exit(0);
