// Compiles the source into dist/ and bundles the page, unless dist/ is already newer than all of it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));
const STAMP = 'dist/.built';
const folders = JSON.parse(fs.readFileSync('tsconfig.json', 'utf8')).include.filter((entry) => fs.existsSync(entry));
const sources = [
  'tsconfig.json',
  ...fs.readdirSync('.').filter((name) => name.endsWith('.ts')),
  ...folders.flatMap((folder) => [
    folder,
    ...fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
  ]),
];
const builtAt = fs.statSync(STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** dist/web holds all that the page loads, with the licences of what is bundled. */
async function bundlePage() {
  const { build } = await import('esbuild');
  fs.rmSync('dist/web', { recursive: true, force: true });
  await build({
    entryPoints: ['web/main.tsx'],
    outdir: 'dist/web',
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.woff2': 'file' },
  });
  const licences = ['preact', '@fontsource-variable/inter'].map(
    (name) => `${name}\n\n${fs.readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  fs.writeFileSync('dist/web/licences.txt', licences.join('\n\n'));
}

if (sources.some((file) => fs.statSync(file).mtimeMs > builtAt)) {
  fs.rmSync('dist', { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: ['ignore', 2, 2] });
  await bundlePage();
  fs.writeFileSync(STAMP, '');
}
