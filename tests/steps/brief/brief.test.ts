import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { largestMoves } from '../../../domain/brief/moves.js';
import { firstTake } from '../../../steps/brief/first-take.js';
import { served } from '../../support/api.ts';
import { SHARED } from '../../support/machine.ts';
import { loadMarket } from '../../support/market.ts';
import { example, extract, forFile, newServices, query } from '../../support/store.ts';

describe('on a small market', () => {
  let api;
  const ask = async (question) => (await api.post('/ask', { question })).body;
  const text = async (parameters) => String(await api.get(`/brief?format=text&${parameters}`));

  beforeAll(() =>
    forFile(async () => {
      const services = await newServices({ KVARTAL_TIERS: 'layout' });
      await loadMarket(services);
      api = await served(services);
    }),
  );

  test('a first take gives changes and pages, across a split, and says what to check', async () => {
    const third = await text('company=splitten&period=2025Q3');
    expect(third).toContain(
      'Rental income, Jul–Sep: 242 MSEK, +13.1 % y/y, +3 % q/q (derived from p. 2 and an earlier report)',
    );
    expect(third).toContain('EPRA NRV per share, 30 Sep: 112 SEK/share, +7.7 % y/y');
    expect(third).toContain('Nothing is restated or flagged.');
    expect(await text('company=splitten')).toContain(
      'Restated: Rental income, full year 2024, from 842 MSEK to 812 MSEK (p. 2)',
    );
    expect(await text('company=eurogården&language=sv')).toMatch(/är olöst nu \(se Granska\): Belåningsgrad/);
    expect((await api.get('/brief?company=provgården&period=2025Q4')).error).toContain('Its latest is 2025Q3');
  });

  test.each([
    ['Hur gick Splitten i Q3?', /^Splitten 2025Q3: första intryck[^]*Hyresintäkter, jul–sep: 242 MSEK/],
    ['How did Splitten do in Q4 2025?', /^Splitten 2025Q4: first take/],
    ['Has Splitten restated anything?', /^Splitten\. Restated: Rental income, full year 2024[^\n]*$/],
    ['Har Provgården räknat om något?', /^Ingen inläst rapport från Provgården/],
    ['Who has not reported yet?', /^No report for 2025Q4 is loaded for: .*Provgården \(latest 2025Q3\)/],
    ['Vilka har inte rapporterat än?', /^Ingen rapport för 2025Q4/],
    ['Vilka bolag har rapporterat Q3 2025?', /^Har rapporterat 2025Q3: (?!.*Sölhuset).*Provgården/],
  ])('%s', async (question, expected) => {
    expect(await ask(question)).toMatchObject({ answered: true, answer: expect.stringMatching(expected) });
  });

  test('a question that only sounds like one of these is not answered as one', async () => {
    expect((await ask('Hur gick Provgården i Q4 2025?')).answered).toBe(false);
    expect((await ask('How did Splitten do in Norway?')).answer).not.toContain('first take');
    expect((await ask('Who has reported the highest LTV?')).answer).toMatch(/^1\. Provgården/);
  });
});

test('unused credit that only the ladder gives is shown as liquidity, and is not called unread', async () => {
  const services = await newServices();
  await extract(services, fs.readFileSync(example('pahitta-2025Q3')));
  const { sections } = await firstTake(services, 'Påhitta', undefined, 'en');
  const textOf = (wanted) => sections.find(({ key }) => key === wanted).lines.map(({ text }) => text);
  expect(textOf('credit')).toContain('Liquidity: 3,455 MSEK (derived from p. 3, 7)');
  expect(textOf('watch')).toEqual(['Nothing is restated or flagged.']);
});

test('a move is large against the history of its own measure', () => {
  const history = (key, unit, sizes) => ({
    measure: { key, unit },
    against: 'quarter',
    figures: sizes.map((size) => ({
      metric: key,
      value: 1,
      flags: [],
      change: { difference: size, percent: size, base: { value: 1, flags: [] } },
    })),
  });
  const moves = largestMoves([
    history('steady', 'money', [9, 10, 11, 12]),
    history('jumps', 'percent', [0.3, -0.4, 0.5, -2]),
    history('short', 'money', [1, 1, 50]),
  ]);
  expect(moves).toMatchObject([{ figure: { metric: 'jumps' }, usual: 0.4, count: 3 }]);
});

test.skipIf(!SHARED)(
  "each figure of each sector report's first take is in the mart, and cites a page",
  { tags: 'long' },
  async () => {
    const services = await newServices();
    const folder = path.join(SHARED, 'corpus/sector');
    for (const name of fs.readdirSync(folder).filter((own) => own.endsWith('.pdf')))
      await extract(services, fs.readFileSync(path.join(folder, name)));
    const inMart = new Set(
      (
        await query(
          services,
          `select concat_ws(' ', company_id, period_end, metric, basis, value::float8) as key from (
           select company_id, period_end, metric, basis, split_adjusted_value as value from marts.metric_facts
           union all select company_id, period_end, metric, basis, restated_value from marts.restatements
           union all select company_id, period_end, metric, basis, value from marts.breakdown_facts
           union all select company_id, period_end, key, 'instant', value::numeric
           from (
             select company_id, period_end, to_jsonb(valuation) as columns from marts.valuation
             union all select company_id, period_end, to_jsonb(credit_profile) from marts.credit_profile
           ) as wide, jsonb_each(columns) where jsonb_typeof(value) = 'number'
         ) as figures`,
        )
      ).map(({ key }) => key),
    );
    let count = 0;
    for (const report of await query(services, 'select company_id, period_end from raw.reports')) {
      const { sections, headline } = await firstTake(services, report.company_id, report.period_end, 'en');
      const figures = sections.flatMap(({ lines }) => lines.flatMap((line) => line.figures));
      const bases = headline.flatMap(({ figure, on_quarter }) => [figure.change?.base, on_quarter?.base]);
      const keyOf = (own) => [own.company_id, own.period_end, own.metric, own.basis, own.value].join(' ');
      const printed = [...figures, ...bases.filter((base) => base?.source)];
      expect(printed.map(keyOf).filter((key) => !inMart.has(key))).toEqual([]);
      expect(figures.filter(({ source, input_pages }) => !source && !input_pages?.length).map(keyOf)).toEqual([]);
      count += figures.length;
    }
    expect(count).toBeGreaterThan(400);
  },
);
