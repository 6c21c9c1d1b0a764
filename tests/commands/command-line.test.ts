import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { accountsOf } from '../../scripts/fictional/accounts.mjs';
import { Page, drawWithPdfkit } from '../../scripts/fictional/typeset.mjs';
import { ROOT } from '../support/machine.ts';
import { pdfOf } from '../support/pdf.ts';
import { report } from '../support/reports.ts';
import { pixelsOf } from '../support/servers.ts';
import { example, fileWith, kvartal, newStore, scratch, start } from '../support/store.ts';

test('extract prints a line a report, and the mart has its figures', async () => {
  const env = await newStore();
  const { status, lines, stdout } = await kvartal(env, 'extract', example('pahitta-2025Q3'), '--json');
  const books = accountsOf(1, { size: 3.1e10, precision: 1e6 })(2025 * 12 + 8);
  expect([status, stdout.trim().split('\n').length]).toEqual([0, 1]);
  expect(lines[0]).toMatchObject({
    source: example('pahitta-2025Q3'),
    company: 'Påhitta Fastigheter',
    period_end: '2025-09-30',
    signal: 'clean',
    missing: expect.arrayContaining([{ metric: 'hybrid_and_preference_equity', reason: 'not_reported' }]),
  });
  expect(lines[0].values[0]).toEqual({
    ...{
      metric: 'rental_income',
      basis: 'quarter',
      value: books.rental_income,
      currency: 'SEK',
      page: 3,
      tier: 'layout',
      confidence: 'high',
      proof: 'arithmetic',
    },
    ...{
      box: Array(4).fill(expect.any(Number)),
      label: expect.stringMatching(/hyresintäkter/i),
      printed: String(books.rental_income / 1e6),
    },
  });
  const rows = await kvartal(
    env,
    'sql',
    "select period_end, property_value from marts.company_quarter_metrics where quarter = '2025Q3'",
    '--json',
  );
  expect(rows.lines).toEqual([{ period_end: '2025-09-30', property_value: books.property_value }]);
  expect((await kvartal(env, 'extract', example('pahitta-2025Q3'))).stdout).toMatch(
    /already read[^]*ltv +instant +47.2 +% +4/,
  );

  const picture = path.join(scratch(), 'page.png');
  expect((await kvartal(env, 'explain', example('pahitta-2025Q3'), 'LTV', '--out', picture)).stdout).toMatch(
    /won \(high, arithmetic\)[^]*agrees with the chosen figure/,
  );
  expect((await pixelsOf(fs.readFileSync(picture))).dark).toBeGreaterThan(5000);
  expect((await kvartal(env, 'runs', lines[0].run_id.slice(0, 8))).stdout).toMatch(
    /signal +clean[^]*read[^]*terms[^]*layout[^]*persist/,
  );
  expect((await kvartal(env, 'terms')).stdout).toMatch(/equity_ratio +Soliditet +glossary/);
});

test('each bad file is named with its cause, and the rest of the batch finishes', async () => {
  const good = await report();
  const inputs = {
    'is empty': fileWith('empty.pdf', ''),
    'not a PDF but a web page': fileWith('page.pdf', '<!doctype html><p>Log in'),
    truncated: fileWith('half.pdf', good.subarray(0, good.length / 2)),
    encrypted: fileWith('secret.pdf', await report({ pdfkit: { userPassword: 'x' } })),
    damaged: fileWith('junk.pdf', '%PDF-1.7\nnothing here\n%%EOF'),
    'scan with no text layer': fileWith('blank.pdf', await drawWithPdfkit([new Page()])),
    'period cannot be told': fileWith('letter.pdf', await pdfOf('Hej på er alla i styrelsen.', { title: 'Ett brev' })),
    'no such file': '/nowhere/report.pdf',
    'holds no file': scratch(),
  };
  const { status, lines, stderr } = await kvartal(
    await newStore(),
    'extract',
    ...Object.values(inputs),
    fileWith('good.pdf', good),
    '--json',
  );
  expect(status).toBe(1);
  expect(lines.map(({ signal, error }) => error ?? signal)).toEqual([
    ...Object.keys(inputs).map((cause) => expect.stringContaining(cause)),
    'clean',
  ]);
  expect(stderr).toContain('secret.pdf: The PDF is encrypted');
});

test('a report without a company is kept, and can be assigned for good', { tags: ['long'] }, async () => {
  const [env, file] = [await newStore(), fileWith('anonymous.pdf', await report({ company: '' }))];
  const first = await kvartal(env, 'extract', file, '--json');
  expect([first.status, first.lines[0].company, first.lines[0].values.length > 0, first.stderr]).toEqual([
    0,
    null,
    true,
    expect.stringContaining('--company NAME'),
  ]);
  expect((await kvartal(env, 'review')).stdout).toContain('unassigned');
  await kvartal(env, 'extract', file, '--company', 'cast');
  await kvartal(env, 'extract', file, '--force');
  expect((await kvartal(env, 'export')).stdout).toMatch(/^company,period_end,[^]*\nCastellum,2025-09-30,2025Q3,SEK/);
});

test.each([
  [['extract']],
  [['extract', 'a.pdf', '--period', 'soon']],
  [['nonsense']],
  [['search', 'x', '--limit', '0']],
  [['refresh']],
  [[]],
])('wrong usage exits with 2: %j', async (args) => {
  const { status, signal, stderr } = await kvartal(await newStore(), ...args);
  expect([status, signal, stderr.length > 0]).toEqual([2, null, true]);
});

test('a pattern that ran before V8 was tuned still runs after it', () => {
  // A joined string sends the match through V8's runtime, as an interrupt does by chance.
  const script = `
    import { tuneForShortRun } from '${new URL('../../dist/adapters/v8-tuning.js', import.meta.url)}';
    const pattern = /[0-9]-([a-z]+)/;
    pattern.exec('1-before');
    tuneForShortRun();
    console.log(pattern.exec(' '.repeat(20) + process.argv.length + '-after')[1]);`;
  const run = spawnSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' });
  expect(run).toMatchObject({ signal: null, stdout: 'after\n', stderr: '' });
});

test('help, version, metrics and the list of models need no database', async () => {
  const env = { KVARTAL_DATA_DIR: path.join(scratch(), 'unused') };
  expect((await kvartal(env, '--help')).stdout).toContain('extract');
  expect((await kvartal(env, '--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  const measures = (await kvartal(env, 'metrics', '--json')).lines;
  expect(measures.map(({ key }) => key)).toEqual(expect.arrayContaining(['vacancy', 'price_to_earnings', 'liquidity']));
  expect(measures.filter(({ is_derived }) => !is_derived)).toHaveLength(
    fs.readdirSync(path.join(ROOT, 'seeds/canonical_definitions')).length,
  );
  expect((await kvartal(env, 'models', 'list')).stdout).toMatch(
    /stg_reports[^]*metric_facts[^]*company_quarter_metrics/,
  );
  expect(fs.existsSync(env.KVARTAL_DATA_DIR)).toBe(false);
});

test('a failing query or an unreachable database gives one clear line', async () => {
  expect(await kvartal(await newStore(), 'sql', 'select nothing')).toMatchObject({
    status: 1,
    stderr: 'The query failed: column "nothing" does not exist\n',
  });
  const { status, stderr } = await kvartal({ DATABASE_URL: 'postgres://u:secret@127.0.0.1:9/x' }, 'sql', 'select 1');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^The database at DATABASE_URL cannot be used(?!.*secret)/),
  ]);
});

test('settings come from .env as Windows saves it, and a wrong one is named', async () => {
  const folder = path.dirname(fileWith('.env', Buffer.from('\ufeffKVARTAL_PORT=many\r\n', 'utf16le')));
  expect(await start({}, ['metrics'], folder).done).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('KVARTAL_PORT'),
  });
  expect((await start({ KVARTAL_PORT: '80' }, ['metrics'], folder).done).status).toBe(0);
});

test('eval scores answer keys', { tags: ['long'] }, async () => {
  const pdf = fileWith('r.pdf', await report());
  const values = [
    { metric: 'rental_income', basis: 'ytd', value: 900e6 },
    { metric: 'total_assets', basis: 'instant', value: 1 },
    { metric: 'ltv', basis: 'instant', value: 50 },
  ];
  fs.writeFileSync(pdf.replace(/pdf$/, 'json'), JSON.stringify({ period_end: '2025-09-30', values }));
  expect((await kvartal({}, 'eval', path.dirname(pdf))).stdout).toContain(
    'Recall 33.3% (1/3), precision 50.0% (1 wrong), cost $0.0000',
  );
});
