import fs from 'node:fs/promises';
import path from 'node:path';
import { readUserFile, writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import { candidatesText, pageText, WHY_LEFT } from '../domain/update/log-sheet.js';
import type { Choices, Update } from '../domain/update/types.js';
import { MAX_WORKBOOK_MB, updateWorkbook } from '../steps/update/update-workbook.js';
import { counted, print, printJson, printTable, tell } from './output.js';

interface Options {
  company?: string;
  period?: string;
  out?: string;
  choose?: string[];
  json?: boolean;
}

const choicesOf = (typed: string[]): Choices =>
  Object.fromEntries(
    typed.map((choice) => {
      const [, cell, key] = /^(.+![A-Z]+\d+)=(.+)$/i.exec(choice) ?? [];
      if (!cell || !key)
        throw new UsageError(`"${choice}" is no choice. Write it as P&L!O4=rental_income, or P&L!O4=none.`);
      return [cell, key === 'none' ? null : key];
    }),
  );

async function checkOut(file: string, out: string): Promise<void> {
  const [own, other] = await Promise.all([file, out].map((name) => fs.stat(name).catch(() => undefined)));
  if (own && own.dev === other?.dev && own.ino === other.ino)
    throw new UsageError('--out names the workbook itself, which is never changed. Give another name.');
  const kind = path.extname(file).toLowerCase();
  if (/^\.xls[xm]$/.test(kind) && path.extname(out).toLowerCase() !== kind)
    throw new UsageError(`--out must end in ${kind}, or Excel will not open it.`);
}

function printUpdate({ written, left, differences }: Update): void {
  const short = (value: number | null) => value && String(Number(value.toPrecision(7)));
  printTable(
    written.map(({ cell, label, value, estimate, source, added }) => ({
      ...{ cell, row: label, outcome: String(value), estimate: short(estimate) },
      from: [source, ...added].map((own) => `${own.label.slice(0, 48)}, ${pageText(own)}`).join(' + '),
    })),
  );
  if (left.length) print('\nLeft as they were:');
  for (const own of left)
    print(
      `  ${own.cell} ${own.label}: ${WHY_LEFT[own.because]}.${own.candidates.length ? ` Candidates: ${candidatesText(own)}` : ''}`,
    );
  if (differences.length) print('\nEarlier cells that differ from the reports, and are not changed:');
  for (const { cell, label, typed, reported, because } of differences)
    print(
      `  ${cell} ${label}: ${typed}, ${because === 'typo' ? 'perhaps a typo for' : 'since restated to'} ${reported}`,
    );
}

export async function update(services: Services, file: string, options: Options): Promise<void> {
  const { company, period, out, choose = [], json } = options;
  if (out) await checkOut(file, out);
  const request = { company, period, choices: choicesOf(choose), isPreview: !out };
  const { update: done, bytes } = await updateWorkbook(services, {
    ...request,
    bytes: await readUserFile(file, MAX_WORKBOOK_MB),
  });
  if (out && bytes) await writeWhole(out, bytes);
  if (json) done.written.forEach(printJson);
  else printUpdate(done);
  const counts = `${counted(done.written.length, 'figure')} and ${counted(done.carried.length, 'formula')}, with ${counted(done.left.length, 'cell')} left`;
  tell(
    `${done.company} ${done.quarter}: ${counts}. ${out ? `Written to ${out}.` : 'This is a preview: --out names the file to write.'}`,
  );
}
