import { beforeAll, expect, test } from 'vitest';
import { served } from '../support/api.ts';
import { filing } from '../support/histories.ts';
import { HARD_PAGE, report } from '../support/reports.ts';
import { extract, forFile, newServices } from '../support/store.ts';

let api;

beforeAll(() =>
  forFile(async () => {
    const services = await newServices();
    const add = (source, pdf) => extract(services, pdf, { source });
    await add('first.pdf', filing({ company: 'Älvhus', year: 2024, rent: [560, 500] }));
    await add('restating.pdf', filing({ company: 'Älvhus', rent: [600, 540] }));
    await add('other.pdf', filing({ company: 'Berghus' }));
    await add('twin.pdf', filing({ company: 'Berghus', text: 'Bolaget äger lager.' }));
    await add('hard.pdf', report({ more: [HARD_PAGE] }));
    api = await served(services);
  }),
);

test('the pages of the audit make up the whole, and the report that disagrees comes first', async () => {
  const whole = await api.get('/audit');
  const pages = await Promise.all([0, 2, 4].map((offset) => api.get(`/audit?limit=2&offset=${offset}`)));
  expect(pages.flatMap(({ reports }) => reports)).toEqual(whole.reports);
  expect(pages.map(({ totals }) => totals.reports)).toEqual([5, 5, 5]);
  expect(whole.reports[0].source).toBe('restating.pdf');
  expect(whole.reports[0].disagreements).toContainEqual(
    expect.objectContaining({ kind: 'comparative', metric: 'rental_income', value: 540e6, other_value: 560e6 }),
  );
});

test('reports are listed by page or by id, each with its twin', async () => {
  const all = await api.get('/reports');
  expect(await api.get('/reports?limit=2&offset=1')).toEqual(all.slice(1, 3));
  const { id } = all.find(({ source }) => source === 'twin.pdf');
  expect(await api.get(`/reports?id=${id}`)).toMatchObject([{ id, same_period_as: 'other.pdf' }]);
  expect(await api.get('/reports?id=')).toEqual([]);
});

test('a page of the review queue has the whole count, and reasons as codes', async () => {
  const { figures } = await api.get('/review');
  expect(figures.length).toBeGreaterThan(1);
  expect(await api.get('/review?limit=1&offset=1')).toMatchObject({
    figures: [figures[1]],
    counts: { figures: figures.length },
  });
  const reasons = await api.get('/reasons');
  expect(figures.filter((item) => !reasons[item.reasons[0].code])).toEqual([]);
});

test('an export that goes a company at a time has the rows of the listing, in its order', async () => {
  for (const filter of ['', '&as_of=2026-06-30', '&changed_since=2020-01-01', '&company=berghus&currency=EUR']) {
    const lines = String(await api.get(`/export?format=jsonl&facts=true${filter}`)).trim();
    expect(lines.split('\n').map((line) => JSON.parse(line))).toEqual(await api.get(`/facts?${filter}`));
  }
});

test.each(['/export?format=xlsx&period=soon', '/export?format=parquet&metric=nothing', '/workbook?group=none'])(
  '%s is refused as JSON, not as a file',
  async (path) => {
    const { ok, headers } = await fetch(`${api.url}/api/v1${path}`);
    expect([ok, headers.get('content-disposition')]).toEqual([false, null]);
    expect(headers.get('content-type')).toMatch(/json/);
  },
);
