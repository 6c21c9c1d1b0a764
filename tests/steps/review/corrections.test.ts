// @module-tag long
import { read, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { degrees, PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { drawWithPdfkit } from '../../../scripts/fictional/typeset.mjs';
import { served } from '../../support/api.ts';
import { pagesOf } from '../../support/pdf.ts';
import { HARD_PAGE, report } from '../../support/reports.ts';
import { pixelsOf } from '../../support/servers.ts';
import { extract, fileWith, kvartal, newServices, newStore, valueOf } from '../../support/store.ts';

test('a figure is set, withdrawn and restored from the command line', async () => {
  const env = await newStore();
  await kvartal(env, 'extract', fileWith('q3.pdf', await report()));
  async function after(...args) {
    expect(await kvartal(env, 'correct', 'testhus fastigheter', '2025Q3', 'property_value', ...args)).toMatchObject({
      status: 0,
    });
    return (
      await kvartal(
        env,
        'sql',
        `select value / 1e6 as value, origin from marts.metric_facts where metric = 'property_value' and quarter = '2025Q3'`,
        '--json',
      )
    ).lines;
  }
  const corrected = [{ value: 19_234.5, origin: 'corrected' }];
  expect(await after('19,234.5', '--reason', 'note 4')).toEqual(corrected);
  expect(await after('--not-reported')).toEqual([]);
  expect(await after('--undo')).toEqual(corrected);
  expect(await after('--undo')).toEqual([{ value: 19_000, origin: 'reported' }]);
  expect(await kvartal(env, 'correct', 'testhus fastigheter', '2025Q3', 'ltv', 'many')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('many'),
  });
});

test("picking a candidate teaches the company's label for its next report", async () => {
  const services = await newServices();
  const api = await served(services);
  await extract(services, report({ more: [HARD_PAGE] }));
  expect((await api.get('/review')).figures).toMatchObject([{ metric: 'lease_duration', problem: 'unresolved' }]);
  const slot = { company: 'testhus-fastigheter', period: '2025-09-30', metric: 'lease_duration', basis: 'instant' };
  const { candidates } = await api.get(`/evidence?${new URLSearchParams(slot)}`);
  expect((await api.post('/corrections', { ...slot, action: 'pick', candidate: candidates[0] })).body.fact.value).toBe(
    6.4,
  );
  const next = { quarter: 4, more: [HARD_PAGE.replaceAll('09-30', '12-31').replace('6,4', '6,1')] };
  expect(valueOf(await extract(services, report(next)), 'lease_duration').value).toBe(6.1);
  expect(
    valueOf(await extract(services, report({ ...next, company: 'Provgården' })), 'lease_duration'),
  ).toBeUndefined();
});

test('an export has real numbers and its sources, and text never becomes a formula', async () => {
  const [services, company] = [await newServices(), '=1+1;"x"'];
  await extract(services, report({ equityRatio: '40,1' }), { company, overrides: true });
  const api = await served(services);
  const exported = (format) => api.get(`/export?format=${format}&period=2025Q3`);
  expect(parse(await exported('csv'), { columns: true })).toMatchObject([
    { company: `'${company}`, equity_ratio_pct: '40.1' },
  ]);
  expect(parse(await exported('excel-csv'), { columns: true, delimiter: ';', bom: true })).toMatchObject([
    { company: `'${company}`, equity_ratio_pct: '40,1' },
  ]);
  expect(JSON.parse(await exported('jsonl'))).toMatchObject({ company, equity_ratio_pct: 40.1 });
  const sheets = Object.values(read(await exported('xlsx')).Sheets);
  expect(sheets.map((sheet) => utils.sheet_to_json(sheet)[0])).toMatchObject([
    { company, equity_ratio_pct: 40.1 },
    { company, page: 2 },
  ]);
  expect(sheets.flatMap(Object.values).filter((cell) => cell.f)).toEqual([]);
});

test.each(
  [0, 90, 180, 270].flatMap((turn) => [
    [turn, false],
    [turn, true],
  ]),
)('the highlight covers the printed figure on a page turned %i°, cropped: %s', async (turn, isCropped) => {
  async function pdfWith(figure) {
    const text = `# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nSoliditet, % | 41 | 39\nBelåningsgrad, % | ${figure} | 49,0\nAntal anställda | 41 | 39`;
    const document = await PDFDocument.load(await drawWithPdfkit(pagesOf(text)));
    document.getPage(1).setRotation(degrees(turn));
    if (isCropped) document.getPage(1).setCropBox(25, 400, 720, 420);
    return Buffer.from(await document.save());
  }
  const services = await newServices();
  const api = await served(services);
  const { report_id } = await extract(services, pdfWith('47,5'));
  const { box } = (await api.get('/facts?period=2025Q3')).find(({ metric }) => metric === 'ltv');
  const blank = (await extract(services, pdfWith(''))).report_id;
  const [plain, marked, without] = await Promise.all(
    [`${report_id}/pages/2`, `${report_id}/pages/2?box=${box}`, `${blank}/pages/2`].map(async (page) =>
      pixelsOf(await api.get(`/files/${page}`)),
    ),
  );
  // The figure's ink is where the page differs from one without it.
  const [ink, highlight] = [without, marked].map(({ data }) => {
    const changed = [];
    for (let at = 2; at < data.length; at += 4) if (Math.abs(data[at] - plain.data[at]) > 40) changed.push(at >> 2);
    const [xs, ys] = [changed.map((at) => at % plain.width), changed.map((at) => Math.floor(at / plain.width))];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  });
  const margins = ink.map((edge, side) => (side < 2 ? edge - highlight[side] : highlight[side] - edge));
  expect(margins.filter((margin) => !(margin >= 0 && margin < 16))).toEqual([]);
});
