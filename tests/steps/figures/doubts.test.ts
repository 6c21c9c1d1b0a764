// @module-tag long
// Whatever is done to an input, nothing that it moves stands unmarked.
import { read, utils } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { marksOf } from '../../../domain/figures/marks.js';
import { importPrices } from '../../../steps/companies/prices.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { served } from '../../support/api.ts';
import { quarterly } from '../../support/market.ts';
import { extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

let api, services, inputs, before;
const SAYS_SO = /flagged|corrected|preliminary|\[Red\]/i;

/** Every number that is shown, by its place, with all that is said beside it. */
async function shown() {
  const all = new Map();
  const put = (place, value, said) => value !== null && value !== undefined && all.set(place, { value, said });
  for (const basis of ['quarter', 'ytd', 'r12']) {
    const url = `/figures?company=testhus&history=true&change=year&basis=${basis}`;
    for (const cell of (await api.get(url)).cells.filter(({ value }) => value !== null)) {
      put(`cell ${cell.fact_id}`, cell.value, marksOf([cell]).join());
      put(`change ${cell.fact_id}`, cell.change?.difference, cell.change?.marks?.join());
    }
    const [sheet] = Object.values(read(await api.get(`${url}&format=xlsx`)).Sheets);
    for (const row of utils.sheet_to_json(sheet))
      if (typeof row.value === 'number')
        for (const column of ['value', 'change'])
          put(
            `export ${basis} ${row.metric} ${row.quarter} ${column}`,
            row[column],
            [row.origin, row.flags, row.notes].join(),
          );
  }
  for (const period of ['2025Q2', '2025Q3']) {
    const { headline, sections } = await api.get(`/brief?company=testhus&period=${period}`);
    for (const [at, { figure, on_quarter }] of headline.entries()) {
      const numbers = { value: figure.value, year: figure.change?.difference, quarter: on_quarter?.difference };
      for (const [name, value] of Object.entries(numbers))
        put(`take ${figure.fact_id} ${name}`, value, sections[0].lines[at].text);
    }
  }
  const book = read(await api.get('/workbook?company=testhus'), { cellNF: true });
  for (const name of ['Quarters', 'Year to date', 'Years']) {
    const at = (r, c) => book.Sheets[name][utils.encode_cell({ r, c })];
    const { e: last } = utils.decode_range(book.Sheets[name]['!ref']);
    for (let r = 1; r <= last.r; r++)
      for (let c = 3; c <= last.c; c++)
        put(`workbook ${name} ${at(r, 1).v} ${at(0, c).v}`, at(r, c)?.v, [at(r, c)?.z, at(r, c)?.l?.Tooltip].join());
  }
  return all;
}

const rebuilt = async (change) => {
  await query(services, change);
  await buildMarts(services, { full: true });
};

/** Each does something to an input, and gives what undoes it. */
function decided(decision) {
  return async ({ period_end: period, metric, basis, value }) => {
    const slot = { company: 'testhus', period, metric, basis };
    const typed = (1.07 * value) / (metric === 'rental_income' ? 1e6 : 1);
    expect((await api.post('/corrections', { ...slot, ...decision(typed.toFixed(1)) })).status).toBe(200);
    return () => api.call('DELETE', `/corrections?${new URLSearchParams(slot)}`);
  };
}
const DEEDS = {
  correct: decided((value) => ({ action: 'set', value })),
  withdraw: decided(() => ({ action: 'not_reported' })),
  async flag({ report_id, period_end, metric, value }) {
    const set = (amount, to) =>
      rebuilt(`with moved as (
        update raw.candidates set value = ${amount} where (report_id, period_end, metric) = ('${report_id}', '${period_end}', '${metric}')
      ) update raw.reports set kind = '${to}' where id = '${report_id}'`);
    await set(1.07 * value, 'preliminary');
    return () => set(value, 'report');
  },
};

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    for (let index = 3; index < 7; index++) await extract(services, quarterly('Testhus', index, { size: 200 }));
    await importPrices(services, fileWith('prices.csv', 'Datum;Kurs\n2025-09-30;300\n2025-12-15;310'), {
      company: 'Testhus',
    });
    api = await served(services);
    before = await shown();
    inputs = await query(
      services,
      `select report_id, period_end, metric, basis, value::float8 from marts.metric_facts
       where origin = 'reported' and period_end > '2025-03-31' and metric in ('rental_income', 'ltv', 'epra_nrv_per_share') order by fact_id`,
    );
  }),
);

async function play(seed, rounds) {
  const surfaces = new Set();
  for (let round = 0; round < rounds; round++) {
    seed = (seed * 48271) % 2147483647;
    const [input, deed] = [inputs[seed % inputs.length], Object.keys(DEEDS)[round % 3]];
    const undo = await DEEDS[deed](input);
    const after = await shown();
    const moved = [...before].filter(([place, { value }]) => after.get(place)?.value !== value).map(([place]) => place);
    const unmarked = moved.filter((place) => after.has(place) && !SAYS_SO.test(after.get(place).said ?? ''));
    expect({ deed, input, unmarked }).toEqual({ deed, input, unmarked: [] });
    for (const place of moved) surfaces.add(place.split(' ')[0]);
    await undo();
  }
  expect([...surfaces].sort()).toEqual(['cell', 'change', 'export', 'take', 'workbook']);
}

test('what rests on a flagged, corrected or withdrawn input is marked or withheld', () => play(7, 3));

test('the same, over many inputs', () => play(11, 18));
