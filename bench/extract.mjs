// `kvartal extract` on an existing database, beside bare pdf.js and pdftotext. Usage: npm run bench [-- folder]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, isolated, machine, median, ratio, ROOT, runNode, scratch, seconds } from './measure.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const published = path.join(ROOT, '../shared/corpus/published');
const folder = process.argv[2] ?? (fs.existsSync(published) ? published : path.join(ROOT, 'examples'));
const files = fs
  .readdirSync(folder)
  .filter((name) => name.endsWith('.pdf'))
  .map((name) => path.join(folder, name));
const work = scratch();
runNode([CLI, 'models', 'run'], isolated(path.join(work, 'empty')));

const pagesIn = (output) => JSON.parse(output).pages;
const countPages = (dataDir) =>
  pagesIn(
    runNode([CLI, 'sql', 'select sum(page_count) as pages from raw.reports', '--json'], isolated(dataDir)).stdout,
  );
const tiny = path.join(ROOT, 'examples/fictional-pahitta-2025Q3.pdf');
const hasPdftotext = !spawnSync('pdftotext', ['-v']).error;
const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  const dataDir = path.join(work, `round-${round}`);
  fs.cpSync(path.join(work, 'empty'), dataDir, { recursive: true });
  fs.cpSync(dataDir, `${dataDir}-tiny`, { recursive: true });
  const extract = () => runNode([CLI, 'extract', ...files, '--json'], isolated(dataDir));
  rounds.push({
    loop: runNode([path.join(ROOT, 'bench/pdfjs-loop.mjs'), ...files]),
    first: extract(),
    again: extract(),
    tiny: runNode([CLI, 'extract', tiny, '--json'], isolated(`${dataDir}-tiny`)),
    poppler: {
      seconds: await seconds(() =>
        files.forEach((file) => spawnSync('pdftotext', ['-bbox', file, '-'], { stdio: 'ignore' })),
      ),
    },
    help: { seconds: await seconds(() => spawnSync(process.execPath, [CLI, '--help'])) },
    node: { seconds: await seconds(() => spawnSync(process.execPath, ['-e', '0'])) },
  });
}

const time = (name) => median(rounds.map((round) => round[name].seconds));
const peak = (name) => Math.round(Math.max(...rounds.map((round) => round[name].megabytes ?? NaN))) || '';
const row = (name, against = 'loop') => ({
  seconds: Number(time(name).toFixed(2)),
  ratio: ratio(time(name), time(against)),
  'peak MB': peak(name),
});
console.log(`${files.length} PDFs in ${folder}; median of ${ROUNDS} rounds; ${machine()}`);
console.table({
  'pdf.js getTextContent loop': row('loop'),
  ...(hasPdftotext ? { 'pdftotext -bbox': row('poppler') } : {}),
  'kvartal extract': row('first'),
  'kvartal extract, already read': row('again'),
  'kvartal --help, against node -e 0': row('help', 'node'),
});

// One short report carries the cost of starting, so the difference is the cost of pages.
const [pages, tinyPages] = ['round-0', 'round-0-tiny'].map((name) => countPages(path.join(work, name)));
const [ours, poppler] = [(time('first') - time('tiny')) / (pages - tinyPages), time('poppler') / pages];
const against = hasPdftotext ? `, ${ratio(ours, poppler)} pdftotext -bbox's ${(poppler * 1000).toFixed(1)} ms` : '';
console.log(`A further page costs ${(ours * 1000).toFixed(1)} ms${against}.`);
