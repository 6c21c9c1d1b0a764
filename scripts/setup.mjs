// Installs and builds whatever is missing, so that the README's commands work in a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));
const STAMP = 'node_modules/.installed';
const wanted = createHash('sha256').update(fs.readFileSync('package-lock.json')).digest('hex');

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== wanted) {
  // Under `npm install -g`, these would otherwise be inherited.
  execSync('npm ci --global=false --prefix=. --include=dev --ignore-scripts --no-audit --no-fund', {
    stdio: ['ignore', 2, 2],
  });
  fs.writeFileSync(STAMP, wanted);
}
await import('./build.mjs');
