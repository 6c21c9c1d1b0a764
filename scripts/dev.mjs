// Starts the server and, through npx, the Inngest dev server. INNGEST_BIN names an installed one to use instead.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { loadSettings } from '../dist/adapters/settings.js';

const { KVARTAL_PORT } = await loadSettings();
const devArguments = [
  'dev',
  '--host',
  '127.0.0.1',
  '--no-discovery',
  '-u',
  `http://127.0.0.1:${KVARTAL_PORT}/api/inngest`,
];
// inngest-cli downloads its binary in an install script, which npm 12 runs only when told to.
const npmMajor = Number(/npm\/(\d+)/.exec(process.env.npm_config_user_agent ?? '')?.[1]);
const allowScripts = npmMajor >= 12 ? ['--allow-scripts=inngest-cli'] : [];
const [inngest, ...prefix] = process.env.INNGEST_BIN
  ? [process.env.INNGEST_BIN]
  : ['npx', '--yes', '--ignore-scripts=false', ...allowScripts, 'inngest-cli@1'];
const children = [
  spawn(process.execPath, [path.join(import.meta.dirname, '../bin/kvartal.js'), 'serve'], {
    stdio: 'inherit',
    env: { ...process.env, INNGEST_DEV: '1' },
  }),
  spawn(inngest, [...prefix, ...devArguments], { stdio: 'inherit', shell: process.platform === 'win32' }),
];
console.log("Inngest's dashboard will be at http://127.0.0.1:8288");

const stop = () => children.forEach((child) => child.kill());
for (const child of children) {
  child.on('error', (error) => console.error(error.message));
  child.on('close', (status) => {
    process.exitCode ||= status ? 1 : 0;
    stop();
  });
}
process.on('SIGINT', () => undefined).on('SIGTERM', stop);
