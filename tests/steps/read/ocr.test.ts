import { PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { isGarbled } from '../../../domain/layout/words/legibility.js';
import { layoutOf } from '../../../steps/read/layouts.js';
import { report } from '../../support/reports.ts';
import { extract, newServices, query } from '../../support/store.ts';

async function scanOf(services, bytes, pages) {
  const scan = await PDFDocument.create();
  for (const { png } of await services.workers().run('render', { bytes, pages, dpi: 200 })) {
    scan.addPage([760, 842]).drawImage(await scan.embedPng(png), { width: 760, height: 842 });
  }
  return Buffer.from(await scan.save());
}

test('a scan is read where it has tables, and a value needs a second piece of evidence', { tags: 'long' }, async () => {
  const services = await newServices();
  const prose =
    'Uthyrningen var stabil på de flesta orter under hela perioden och arbetet fortsätter enligt plan. '.repeat(6);
  const result = await extract(
    services,
    scanOf(services, await report({ more: [prose, prose], size: 10 }), [1, 3, 4, 2, 3]),
  );
  expect([result.company, result.period_end]).toEqual(['Testhus Fastigheter', '2025-09-30']);
  // The amounts confirm the ratio, which is too coarse to vouch for their last digits.
  expect(result.values.map(({ metric, value, tier, page }) => [metric, value, tier, page])).toEqual([
    ['equity_ratio', 40, 'ocr', 4],
  ]);
  expect(
    await query(
      services,
      `select value, reason from raw.candidates where metric = 'rental_income' and period_end = '2025-09-30'`,
    ),
  ).toEqual([{ value: 900e6, reason: 'it was read by OCR, and nothing else confirms it' }]);
  expect((await layoutOf(services, result.report_id)).pages.map(({ textSource }) => textSource)).toEqual([
    'ocr',
    'ocr',
    'ocr',
    'ocr',
    'none',
  ]);
});

test('text from a font without a character map counts as none', () => {
  const text =
    'Hyresintäkterna ökade under perioden och förvaltningsresultatet förbättrades jämfört med föregående kvartal. '.repeat(
      3,
    );
  const shifted = (by) => text.replace(/\S/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + by));
  expect([text, shifted(0xe000), shifted(-29)].map(isGarbled)).toEqual([false, true, true]);
});
