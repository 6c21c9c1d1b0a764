import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import postgres from 'postgres';
import { inject } from 'vitest';
import { createServices } from '../../adapters/services.js';
import { parseSettings } from '../../adapters/settings.js';
import { once } from '../../domain/lists.js';
import { extractDirectly } from '../../functions/run-directly.js';
import { storeFile } from '../../steps/read/files.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { ROOT } from './machine.ts';

const cleanUps = { test: [], file: [] };

export async function cleanUp(lifetime) {
  for (const own of cleanUps[lifetime].splice(0).reverse()) await own();
}

let lifetime = 'test';

/** Runs a clean-up when the test ends, or the file if it was set up through `forFile`. */
export const later = (own) => void cleanUps[lifetime].push(own);

export async function forFile(setUp) {
  lifetime = 'file';
  try {
    return await setUp();
  } finally {
    lifetime = 'test';
  }
}

export function scratch() {
  const folder = fs.mkdtempSync(path.join(inject('root'), 't'));
  later(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fileWith(name, content) {
  const file = path.join(scratch(), name);
  fs.writeFileSync(file, content);
  return file;
}

export async function newDatabase() {
  const [admin, name] = [
    postgres(process.env.TEST_DATABASE_URL, { onnotice() {} }),
    `kvartal_${randomUUID().slice(0, 8)}`,
  ];
  await admin`create database ${admin(name)}`;
  later(() => admin`drop database ${admin(name)} with (force)`.then(() => admin.end()));
  return Object.assign(new URL(process.env.TEST_DATABASE_URL), { pathname: name }).href;
}

// Nothing listens on port 9, so an address that a test forgets to set fails at once, on loopback.
const NOWHERE = 'http://127.0.0.1:9';

/** The settings of a new, empty store: on TEST_DATABASE_URL when that is set, unless `embedded` is asked for. */
export async function newStore(more = {}, { embedded = !process.env.TEST_DATABASE_URL } = {}) {
  const KVARTAL_DATA_DIR = scratch();
  if (embedded) fs.cpSync(path.join(inject('root'), 'template'), KVARTAL_DATA_DIR, { recursive: true });
  return {
    KVARTAL_DATA_DIR,
    DATABASE_URL: embedded ? '' : await newDatabase(),
    ...Object.fromEntries(
      ['OPENAI_BASE_URL', 'LANGFUSE_BASE_URL', 'INNGEST_BASE_URL', 'KVARTAL_MFN_URL', 'KVARTAL_MFN_FEED_URL'].map(
        (name) => [name, NOWHERE],
      ),
    ),
    KVARTAL_RATES_URL: NOWHERE,
    KVARTAL_ALLOW_PRIVATE_URLS: 'true',
    KVARTAL_HOST_DELAY_MS: '0',
    KVARTAL_RETRY_DELAY_MS: '1',
    KVARTAL_LOG_LEVEL: 'silent',
    KVARTAL_PORT: '0',
    ...more,
  };
}

// Starting a parser takes longer than most tests' work, so stores with the usual limits and words share one pool.
const usualWorkers = once(() => createServices(parseSettings({})).workers());
const SHAPES_WORKERS = /^KVARTAL_(MAX_(PAGE|EXPANDED)|DOCUMENT|WORKER|PROJECT)/;

export function open(env, options) {
  const services = createServices(parseSettings(env), options);
  if (!Object.keys(env).some((name) => SHAPES_WORKERS.test(name))) services.workers = usualWorkers;
  later(() => services.close());
  return services;
}

export const newServices = async (more) => open(await newStore(more));

/** The same store under other settings. */
export const withSettings = (services, changes) => ({ ...services, settings: { ...services.settings, ...changes } });

export const query = async (services, text) => [...(await (await services.db()).unsafe(text))];

/** Reads a PDF into the mart. */
export async function extract(services, pdf, request = {}) {
  const result = await extractDirectly(services, { source: 'report.pdf', ...request }, async () =>
    storeFile(services, await pdf),
  );
  await buildMarts(services);
  return result;
}

export const valueOf = (result, metric, basis = 'instant') =>
  result.values.find((value) => value.metric === metric && value.basis === basis);

/** Starts the command line, away from any .env and the user's own settings. `done` resolves when it ends. */
export function start(env, args, cwd = scratch(), through = []) {
  const [program, ...rest] = [...through, process.execPath, path.join(ROOT, 'bin/kvartal.js'), ...args];
  const child = spawn(program, rest, {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const lines = () =>
    output.stdout
      .split('\n')
      .filter((line) => line.startsWith('{') && line.endsWith('}'))
      .map((line) => JSON.parse(line));
  const done = new Promise((resolve) =>
    child.on('close', (status, signal) => resolve({ ...output, status, signal, lines: lines() })),
  );
  later(() => (child.kill('SIGKILL'), done));
  return { child, output, done };
}

export const kvartal = (env, ...args) => start(env, args).done;

export const example = (name) => path.join(ROOT, 'examples', `fictional-${name}.pdf`);
