import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import { decodeText } from '../adapters/decode-text.js';
import { expandFolders } from '../adapters/files.js';
import { createServices, type Services } from '../adapters/services.js';
import { parseSettings } from '../adapters/settings.js';
import { KvartalError, messageOf, UsageError } from '../domain/errors.js';
import { sum } from '../domain/lists.js';
import { extractDirectly, type ExtractResult } from '../functions/run-directly.js';
import { showRun } from '../steps/audit/runs.js';
import { fetchPdf } from '../steps/read/files.js';
import { print, printRows, progress, tell } from './output.js';

const answerKey = z.object({
  period_end: z.string(),
  currency: z.string().default('SEK'),
  url: z.url().optional(),
  values: z.array(
    z.object({ metric: z.string(), basis: z.string(), value: z.number(), also: z.array(z.number()).default([]) }),
  ),
  absent: z.array(z.string()).default([]),
});

async function keyBeside(pdf: string): Promise<z.infer<typeof answerKey>> {
  const file = pdf.replace(/\.pdf$/i, '.json');
  try {
    return answerKey.parse(JSON.parse(await decodeText(await fs.readFile(file))));
  } catch (error) {
    throw new KvartalError(
      'bad_key',
      `The answer key ${file} cannot be used: ${error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)}`,
    );
  }
}

function compare(
  key: z.infer<typeof answerKey>,
  { values, period_end }: ExtractResult,
): { right: number; wrong: string[]; missed: string[] } {
  const verdicts = key.values.map((wanted) => {
    const got = values.find(({ metric, basis }) => metric === wanted.metric && basis === wanted.basis);
    const isSound = got && period_end === key.period_end && (got.currency ?? key.currency) === key.currency;
    const isRight =
      isSound && [wanted.value, ...wanted.also].some((value) => Math.abs(got.value - value) <= Math.abs(value) * 1e-9);
    return {
      got,
      isRight,
      text: `${wanted.metric} ${wanted.basis}: ${got ? `${got.value} by ${got.tier}, not ` : ''}${wanted.value}`,
    };
  });
  const invented = values
    .filter(({ metric }) => key.absent.includes(metric))
    .map(({ metric, value, tier }) => `${metric}: ${value} by ${tier}, but the report has none`);
  return {
    right: verdicts.filter(({ isRight }) => isRight).length,
    wrong: [...verdicts.filter(({ got, isRight }) => got && !isRight).map(({ text }) => text), ...invented],
    missed: verdicts.filter(({ got }) => !got).map(({ text }) => text),
  };
}

/** Scores tiers against answer keys in a store of its own, so that the user's mart and caches play no part. */
export async function evaluate(
  { settings }: Services,
  folder: string,
  { tiers, json }: { tiers: string; json?: boolean },
): Promise<void> {
  const { KVARTAL_TIERS } = parseSettings({ KVARTAL_TIERS: tiers });
  const needsKey = KVARTAL_TIERS.some((tier) => tier !== 'layout');
  if (needsKey && !settings.OPENAI_API_KEY) throw new UsageError('The vision and web tiers need OPENAI_API_KEY.');
  const pdfs = (await expandFolders([folder], /\.pdf$/i)).filter((file) => /\.pdf$/i.test(file));
  if (pdfs.length === 0) throw new UsageError(`There are no PDFs in ${folder}.`);
  const keys = await Promise.all(pdfs.map(keyBeside));

  const dataDir = await fs.mkdtemp(path.join(os.tmpdir(), 'kvartal-eval-'));
  const services = createServices({ ...settings, KVARTAL_TIERS, KVARTAL_DATA_DIR: dataDir, DATABASE_URL: undefined });
  const [rows, bar] = [[], progress(pdfs.length)] as [
    {
      file: string;
      expected: number;
      right: number;
      wrong: string[];
      missed: string[];
      calls: number;
      images: number;
      cost_usd: number;
    }[],
    ReturnType<typeof progress>,
  ];
  try {
    for (const [index, pdf] of pdfs.entries()) {
      bar.advance(pdf);
      const key = keys[index]!;
      const result = await extractDirectly(services, { source: pdf, url: key.url }, () => fetchPdf(services, pdf));
      const { tiers: paid, cost_usd } = await showRun(services, result.run_id);
      const calls = sum(paid.filter(({ tier }) => tier !== 'embedding').map((tier) => tier.calls));
      rows.push({
        file: path.basename(pdf),
        expected: key.values.length,
        ...compare(key, result),
        calls,
        images: sum(paid.map(({ images }) => images)),
        cost_usd,
      });
      bar.clear();
      for (const note of [...result.notes, ...(result.error ? [result.error] : [])]) tell(`${pdf}: ${note}`);
    }
  } finally {
    await services.close();
    await fs.rm(dataDir, { recursive: true, force: true });
  }

  printRows(
    rows,
    json,
    '',
    rows.map((row) => ({ ...row, wrong: row.wrong.length, missed: row.missed.length })),
  );
  for (const { file, wrong } of rows) for (const text of wrong) tell(`${file}: WRONG ${text}`);
  const [right, wrong, expected] = [
    sum(rows.map((row) => row.right)),
    sum(rows.map((row) => row.wrong.length)),
    sum(rows.map((row) => row.expected)),
  ];
  const percent = (part: number, whole: number) => `${((100 * part) / (whole || 1)).toFixed(1)}%`;
  (json ? tell : print)(
    `Recall ${percent(right, expected)} (${right}/${expected}), precision ${percent(right, right + wrong)} (${wrong} wrong), cost $${sum(rows.map((row) => row.cost_usd)).toFixed(4)}.`,
  );
}
