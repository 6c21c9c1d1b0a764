import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../index.js';
import { ROOT } from './support/machine.ts';
import { example, later, newStore, scratch } from './support/store.ts';

const PROGRAM = `
import { isFigure, KvartalError, open, readReport } from 'kvartal';
import { quarterLabel } from 'kvartal/dist/domain/periods.js';

export async function run(path: string, bytes: Uint8Array) {
  const alone = await readReport(bytes);
  const refusal = await readReport(new Uint8Array(3)).catch((error) => error instanceof KvartalError && error.code);
  const store = await open({ dataDir: 'store' });
  const [stored] = await store.extract(path);
  const [again] = await store.extract(bytes, { name: 'again.pdf' });
  const [lost] = await store.extract('nothing.pdf');
  const { cells } = await store.figures({ company: ['Påhitta'], metric: ['ltv'] });
  const ltv: number[] = cells.filter(isFigure).map(({ value }) => value);
  const { tables } = await store.breakdowns({ breakdown: 'debt_maturity', metric: ['interest_bearing_debt'] });
  const { quarter } = await store.brief('Påhitta', { language: 'sv' });
  const { answer } = await store.ask('Vad är belåningsgraden i Påhitta?');
  // @ts-expect-error A span is one of four words.
  await store.figures({ basis: 'week', metric: ['luck'] }).catch(() => undefined);
  await store.close();
  return { alone, refusal, stored, cached: again.cached, lost: lost.error, ltv, tables: tables.length, quarter, answer, label: quarterLabel('2025-09-30') };
}`;

test('a TypeScript program beside the packed archive type-checks, and reads a report', { tags: ['long'] }, () => {
  const folder = scratch();
  const own = path.join(folder, 'node_modules/kvartal');
  fs.mkdirSync(own, { recursive: true });
  execFileSync(process.execPath, ['scripts/build.mjs', '--types'], { cwd: ROOT });
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT });
  const archive = fs.readdirSync(folder).find((name) => name.endsWith('.tgz'));
  execFileSync('tar', ['-xzf', archive, '-C', own, '--strip-components=1'], { cwd: folder });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(own, 'node_modules'));
  fs.writeFileSync(path.join(folder, 'program.mts'), PROGRAM);
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', env: {} });
  const tsc = [path.join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'program.mts'];
  expect(node(...tsc)).toMatchObject({ stdout: '', status: 0 });
  fs.writeFileSync(
    path.join(folder, 'main.mjs'),
    `import fs from 'node:fs'; import { run } from './program.mjs';
    console.log(JSON.stringify(await run(process.argv[2], fs.readFileSync(process.argv[2]))));`,
  );
  const { stdout, stderr } = node('main.mjs', example('pahitta-2025Q3'));
  expect(stderr).toBe('');
  const { alone, stored, ...rest } = JSON.parse(stdout);
  expect(rest).toEqual({
    ...{ refusal: 'not_pdf', cached: true, lost: expect.stringMatching(/no such file/i), ltv: [47.2], tables: 1 },
    ...{ quarter: '2025Q3', answer: expect.stringContaining('47,2'), label: '2025Q3' },
  });
  const { breakdowns, ...figures } = alone;
  expect(stored).toMatchObject(figures);
  expect(breakdowns).toHaveLength(stored.breakdowns.length);
});

test('the library checks its arguments as the API does', async () => {
  const store = await open({ settings: await newStore() });
  later(() => store.close());
  await expect(store.figures({ metric: ['ltv'], order: 'top' })).rejects.toMatchObject({
    code: 'usage',
    message: expect.stringMatching(/^order: .*highest/),
  });
  await expect(store.brief('Castellum', { language: 'de' })).rejects.toThrow(/^language/);
  expect((await store.figures({ company: 'Castellum', metric: 'ltv' })).query).toMatchObject({
    companies: ['castellum'],
    measures: ['ltv'],
  });
});
