import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '..');
export const CLI = path.join(ROOT, 'bin/kvartal.js');
export const REPORT_PEAK =
  'data:text/javascript,import{isMainThread as m}from"node:worker_threads";m&&process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export const median = (values) => percentile(values, 0.5);
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
export const ratio = (a, b) => `${(a / b).toFixed(a / b < 0.1 ? 3 : 2)}×`;
export const machine = () => `${os.availableParallelism()} cores, ${os.cpus()[0].model}, Node ${process.version}`;

/** Settings that keep a benchmark away from the user's own data, keys and services. */
export const isolated = (dataDir) => ({
  KVARTAL_DATA_DIR: dataDir,
  DATABASE_URL: '',
  OPENAI_API_KEY: '',
  KVARTAL_EMBEDDING_URL: '',
  KVARTAL_EMBEDDING_MODEL: '',
  LANGFUSE_SECRET_KEY: '',
  INNGEST_BASE_URL: 'http://127.0.0.1:9',
});

/** What a server gets, and any command once the store is large. These stores grow large while they are open. */
export const FULL_CACHE = { KVARTAL_DATABASE_CACHE_MB: '128' };

/** A temporary folder that is removed on exit. */
export function scratch() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kvartal-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Seconds that a function takes. */
export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Runs node to its end, and returns its time, peak memory and output. */
export function runNode(args, env = {}, statuses = [0]) {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (!statuses.includes(run.status)) throw new Error(`node ${args.join(' ')} failed: ${run.stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/peak (\d+)/.exec(run.stderr)[1]) / 1024,
    stdout: run.stdout,
  };
}
