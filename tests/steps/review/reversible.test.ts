// @module-tag long
// Whatever is done to a store changes only the companies that it names, and can be taken back.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { undoImport } from '../../../steps/companies/imports.js';
import { importPrices } from '../../../steps/companies/prices.js';
import { served } from '../../support/api.ts';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { quarterly } from '../../support/market.ts';
import { pdfOf } from '../../support/pdf.ts';
import { LOOSE_REPORTS, looselyLabelled } from '../../support/reports.ts';
import { extract, fileWith, newServices, query } from '../../support/store.ts';

const SEGMENTS = `
  # Segment

  ^Mkr, jan–sep 2025 | Nord | Syd | Väst | Totalt
  Hyresintäkter | 440 | 310 | 150 | 900
  Driftsöverskott | 310 | 220 | 100 | 630`;

const COMPANIES = ['almen', 'boken', 'provgarden'];

const chosen = (items, at) => items[at % items.length];
const slotOf = ({ company_id, period_end, metric, basis }) => ({
  company: company_id,
  period: period_end,
  metric,
  basis,
});

async function newMarket() {
  const services = await newServices();
  const pdfs = {
    'almen-q1.pdf': await quarterly('Almen', 4, { size: 200 }),
    'almen-q2.pdf': await quarterly('Almen', 5, { size: 200, shares: 4 }),
    'boken-q3.pdf': await pdfOf([STATEMENTS, SEGMENTS], {
      company: 'Boken',
      title: 'Delårsrapport januari–september 2025',
    }),
    'loose-q3.pdf': await looselyLabelled(LOOSE_REPORTS['loose-q3.pdf']),
  };
  for (const [source, pdf] of Object.entries(pdfs)) await extract(services, pdf, { source });
  const prices = fileWith('first.csv', 'Datum;Kurs\n2025-10-01;80\n2025-10-02;81');
  await importPrices(services, prices, { company: 'almen' });
  return { services, api: await served(services), pdfs };
}

/** Each company's rows in the mart and in Review. */
async function martOf({ services, api }) {
  const rows = [...(await api.get('/review')).figures];
  for (const name of ['all_facts', 'company_quarter_metrics', 'statement_lines', 'valuation', 'credit_profile'])
    rows.push(...(await query(services, `select * from marts.${name}`)));
  const rowsOf = (id) => rows.filter(({ company_id }) => company_id === id).map((row) => JSON.stringify(row));
  return Object.fromEntries(COMPANIES.map((id) => [id, rowsOf(id).sort()]));
}

async function send(api, method, path, fields) {
  const { status, body } = await api.call(method, path, fields);
  expect([status, body.error]).toEqual([200, undefined]);
}

async function decideOn({ services, api }, at, facts, path, decisionFor) {
  const fact = chosen(await query(services, `select * from marts.${facts} order by fact_id`), at);
  if (!fact) return { named: [] };
  await send(api, 'POST', path, { ...slotOf(fact), ...decisionFor(fact) });
  return { named: [fact.company_id] };
}

const onFigure = (condition, decisionFor) => (market, at) =>
  decideOn(
    market,
    at,
    `metric_facts where metric in (select key from raw.metrics) and ${condition}`,
    '/corrections',
    () => decisionFor(at),
  );

const reportAt = async ({ services }, at) =>
  chosen(await query(services, 'select * from raw.reports order by source'), at);

/** Each takes a random number, and gives the companies that it named. All but decisions say how they are taken back. */
const MOVES = {
  confirm: onFigure('true', () => ({ action: 'confirm' })),
  withdraw: onFigure('true', () => ({ action: 'not_reported' })),
  type: onFigure(`metric in ('rental_income', 'property_value')`, (at) => ({ action: 'set', value: String(500 + at) })),
  member: (market, at) =>
    decideOn(market, at, 'breakdown_facts', '/breakdowns/corrections', ({ member, breakdown }) => ({
      ...{ member, breakdown },
      ...chosen([{ action: 'confirm' }, { action: 'not_reported' }, { action: 'set', value: '7' }], at),
    })),
  async pick({ services, api }, at) {
    const candidates = await query(
      services,
      `select company_id, candidates.* from raw.candidates join raw.reports on reports.id = report_id
       where metric = 'rental_income' and basis is not null order by source, ordinal`,
    );
    const candidate = chosen(candidates, at);
    await send(api, 'POST', '/corrections', { ...slotOf(candidate), action: 'pick', candidate });
    return { named: [candidate.company_id] };
  },
  async prices({ services }, at) {
    const company = chosen(COMPANIES, at);
    const file = fileWith('prices.csv', `Datum;Kurs\n2025-10-02;${70 + (at % 20)}\n2025-10-0${3 + (at % 5)};82`);
    const { import_id } = await importPrices(services, file, { company });
    return { named: [company], undo: () => undoImport(services, import_id) };
  },
  async refile(market, at) {
    const { id, company_id } = await reportAt(market, at);
    const other = chosen(
      COMPANIES.filter((own) => own !== company_id),
      at >> 2,
    );
    const fileUnder = (company) => send(market.api, 'POST', `/reports/${id}/assignment`, { company });
    await fileUnder(other);
    return { named: [company_id, other], undo: () => fileUnder(company_id) };
  },
  async remove(market, at) {
    const { id, company_id, source } = await reportAt(market, at);
    await send(market.api, 'DELETE', `/reports/${id}`);
    return { named: [company_id], undo: () => extract(market.services, market.pdfs[source], { source }) };
  },
};

const STEPS = [...Object.keys(MOVES), 'confirm', 'type', 'type', 'member', 'pick', 'prices', 'refile'];

async function doAndUndo(seed, rounds) {
  const market = await newMarket();
  const first = await martOf(market);
  const length = { minLength: STEPS.length, maxLength: STEPS.length };
  const round = fc.tuple(fc.shuffledSubarray(STEPS, length), fc.array(fc.noBias(fc.nat(999)), length));
  for (const [moves, numbers] of fc.sample(round, { seed, numRuns: rounds })) {
    const undoings = [];
    let before = first;
    for (const [at, move] of moves.entries()) {
      const { named, undo } = await MOVES[move](market, numbers[at]);
      if (undo) undoings.unshift(undo);
      const after = await martOf(market);
      for (const id of COMPANIES) if (!named.includes(id)) expect(after[id], `${id} after ${move}`).toEqual(before[id]);
      before = after;
    }
    expect(before).not.toEqual(first);

    for (const undo of undoings) await undo();
    const inForce = (await market.api.get('/decisions')).filter(({ undone_at }) => !undone_at);
    for (const number of numbers.slice(0, inForce.length))
      await send(market.api, 'DELETE', `/decisions/${inForce.splice(number % inForce.length, 1)[0].id}`);
    expect(await martOf(market)).toEqual(first);
  }
}

test('random decisions, imports, refilings and removals touch no other company, and are undone', () => doAndUndo(1, 1));

test('and so are many more of them', { tags: 'long', timeout: 600_000 }, () => doAndUndo(2, 4));
