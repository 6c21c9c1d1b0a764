// Compiles the files that have changed into dist/, and bundles the page. With --types it also writes the declarations, for a package.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

process.chdir(path.join(import.meta.dirname, '..'));
const STAMP = 'dist/.built';
const startedAt = new Date();
const builtAt = fs.statSync(STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const filesIn = (folder) =>
  fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)) : [];
const isIn = (folder) => (file) => file.startsWith(folder + path.sep);
const isEdited = (file) => fs.statSync(file).ctimeMs >= builtAt;
const outputOf = (source) => path.join('dist', source.replace(/\.ts$/, '.js'));

const { include, exclude } = JSON.parse(fs.readFileSync('tsconfig.json', 'utf8'));
const files = [...fs.readdirSync('.').filter((name) => !exclude.includes(name)), ...include.flatMap(filesIn)];
const modules = files.filter((file) => file.endsWith('.ts') && !isIn('web')(file));

async function compileModules() {
  const wanted = new Set(modules.map(outputOf));
  const compiled = filesIn('dist').filter(
    (file) => /\.(js|d\.ts)$/.test(file) && !isIn(path.join('dist', 'web'))(file),
  );
  for (const file of compiled) if (!wanted.has(file.replace(/\.d\.ts$/, '.js'))) fs.rmSync(file);
  const entryPoints = modules.filter((file) => isEdited(file) || !fs.existsSync(outputOf(file)));
  if (entryPoints.length) await build({ entryPoints, outdir: 'dist', outbase: '.', format: 'esm', target: 'node20' });
}

/** dist/web holds all that the page loads, with the licences of what is bundled. */
async function bundlePage() {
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

const hasTypes = process.argv.includes('--types');
if (hasTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck', '--emitDeclarationOnly'], { stdio: ['ignore', 2, 2] });
}
await compileModules();
if (hasTypes || files.some((file) => (isIn('web')(file) || isIn('domain')(file)) && isEdited(file))) await bundlePage();
// It has the time of the start, so that an edit made meanwhile is compiled next time.
fs.writeFileSync(STAMP, '');
fs.utimesSync(STAMP, startedAt, startedAt);
