// Companies are compared on one definition, and their own ratios say which they follow.
import { beforeAll, expect, test } from 'vitest';
import { answerLines } from '../../../domain/ask/answer-lines.js';
import { measuresOf } from '../../../domain/mart/measures.js';
import { requestedFigures } from '../../../steps/figures/as-of.js';
import { pdfOf } from '../../support/pdf.ts';
import { extract, forFile, newServices } from '../../support/store.ts';

const spaced = (amount) => amount.toLocaleString('sv-SE').replace(/\s/g, ' ');

/** Debt is 9 000, cash 1 000 and the assets 25 000. */
const yearEnd = (name, properties, ltv) =>
  pdfOf(
    [
      `# Nyckeltal

    ^ | 2025-12-31 | 2024-12-31
    Belåningsgrad, % | ${ltv} | 33,3
    Uthyrningsgrad, % | 94,0 | 93,0`,
      `# Koncernens resultaträkning

    ^Mkr | jan–dec 2025 | jan–dec 2024
    Hyresintäkter | 1 400 | 1 300
    Fastighetskostnader | –400 | –380
    Driftsöverskott | 1 000 | 920
    Central administration | –100 | –90
    Finansnetto | –300 | –280
    Resultat före skatt | 600 | 550
    Skatt | –120 | –110
    Årets resultat | 480 | 440

    # Koncernens balansräkning

    ^Mkr | 2025-12-31 | 2024-12-31
    Förvaltningsfastigheter | ${spaced(properties)} | ${spaced(properties - 1000)}
    Övriga fordringar | ${spaced(24000 - properties)} | ${spaced(24100 - properties)}
    Likvida medel | 1 000 | 900
    Summa tillgångar | 25 000 | 24 000
    Eget kapital | 15 200 | 14 800
    Räntebärande skulder | 9 000 | 8 500
    Leverantörsskulder | 800 | 700
    Summa eget kapital och skulder | 25 000 | 24 000`,
    ],
    { company: `${name} Fastigheter`, title: 'Bokslutskommuniké januari–december 2025' },
  );

let services;
const figures = (request) => requestedFigures(services, request);
const cellOf = async (company, metric, basis) =>
  (await figures({ company: [company], metric: [metric], basis })).cells[0];

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    await extract(services, await yearEnd('Alrot', 20000, '40,0'));
    await extract(services, await yearEnd('Bokskog', 16000, '32,0'));
    await extract(services, await yearEnd('Cypress', 6000, '47,0'));
  }),
);

test.each([
  ['net_debt_to_property_value_pct', 40],
  ['comparable_ebitda', 900e6],
  ['comparable_interest_coverage', 3],
  ['comparable_net_debt_to_ebitda', 8.9],
  ['noi_yield_pct', 5],
  ['return_on_equity_pct', 3.2],
])('%s is %d', async (metric, value) => {
  expect(await cellOf('Alrot', metric, 'r12')).toMatchObject({ value, origin: 'derived' });
});

test('a printed ratio says which definition it fits, and the stress follows that one', async () => {
  expect(await cellOf('Alrot', 'ltv')).toMatchObject({ value: 40, notes: [] });
  expect(await cellOf('Alrot', 'value_fall_to_ltv_60_pct')).toMatchObject({ value: 33.3, notes: [] });
  const notes = [{ code: 'ltv_net_on_assets' }];
  expect(await cellOf('Bokskog', 'ltv')).toMatchObject({ value: 32, notes });
  // 8 000 is 60% of 13 333, so 11 667 of the properties' 16 000 must go.
  expect(await cellOf('Bokskog', 'value_fall_to_ltv_60_pct')).toMatchObject({ value: 72.9, notes });
  expect(await cellOf('Cypress', 'ltv')).toMatchObject({ notes: [{ code: 'ltv_unusual' }] });
  expect(await cellOf('Cypress', 'value_fall_to_ltv_60_pct')).toMatchObject({
    value: null,
    because_code: 'ltv_is_partial',
  });
});

test('a gap names the line that it lacks, or the condition that fails', async () => {
  expect(await cellOf('Cypress', 'net_debt_to_property_value_pct')).toMatchObject({
    because_code: 'mostly_other_assets',
  });
  expect((await cellOf('Alrot', 'property_value_per_sqm')).because).toEqual({
    en: 'it cannot be worked out without: Lettable area',
    sv: 'det kan inte räknas fram utan: Uthyrbar yta',
  });
});

test('a ranking on the own ratio says that definitions differ, and the comparable one ranks the other way', async () => {
  const ranking = async (metric) =>
    answerLines(await figures({ metric: [metric], order: 'lowest' }), measuresOf(services.catalogue), 'en');
  const [own, comparable] = [await ranking('ltv'), await ranking('net_debt_to_property_value_pct')];
  expect(own.lines[0].text).toMatch(/^1\. Bokskog.*on total assets/);
  expect(own.notes.join()).toContain('definitions differ');
  expect(comparable.lines[0].text).toMatch(/^1\. Alrot/);
  expect(comparable.notes.join()).toContain('Cypress Fastigheter (property value is under half of the assets');
  expect(comparable.notes.join()).not.toContain('definitions differ');
});
