import { describe, expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const YTD = '^Mkr | jan–sep 2025 | jan–sep 2024';
const DATES = '^Mkr | 2025-09-30 | 2024-12-31';
const income = (rows) => `# Koncernens resultaträkning\n\n${YTD}\n${rows}`;

const PLAIN = income(`Hyresintäkter | 1 412 | 1 305
  Fastighetskostnader | -431 | -402
  Driftnetto | 981 | 903
  Central administration | -63 | -58
  Finansnetto | -274 | -251
  Förvaltningsresultat | 644 | 594
  Värdeförändringar fastigheter | 217 | -133
  Värdeförändringar finansiella instrument | -39 | 24
  Resultat före skatt | 822 | 485
  Skatt | -171 | -104
  Periodens resultat | 651 | 381`);
const OF_PLAIN = { property_expenses: -431, central_administration: -63, profit_before_tax: 822 };

const BALANCE = `# Koncernens balansräkning\n\n${DATES}
  Förvaltningsfastigheter | 21 480 | 20 115
  Andelar i intresseföretag | 612 | 574
  Fordringar på intresseföretag | 233 | 219
  Likvida medel | 148 | 171
  Summa tillgångar | 22 473 | 21 079
  Eget kapital | 9 317 | 8 866
  Räntebärande skulder | 12 204 | 11 390
  Övriga skulder | 952 | 823
  Summa eget kapital och skulder | 22 473 | 21 079`;

/** The standard lines for the year to date in millions: those printed, and those that the mart sums from rows. */
async function linesOf(...pages) {
  const { standard, lines, identity } = await read(pages);
  const found = {};
  for (const [slot, value] of Object.entries(standard)) found[slot.replace(' ytd', '')] = value / 1e6;
  for (const { partOf, partSign, value } of lines.filter(
    ({ statement, partOf, end }) => statement === 'income' && partOf && end === identity.period.end,
  ))
    found[partOf] = (found[partOf] ?? 0) + (value * partSign) / 1e6;
  return found;
}

test('a lone tax gives neither part, and financial instruments need not be derivatives', async () => {
  expect(await linesOf(PLAIN)).toEqual(OF_PLAIN);
});

test('a line is the sum of its rows, with the sign of their effect on profit', async () => {
  const unsigned = income(`Hyresintäkter | 1 412 | 1 305
    Driftskostnader | 288 | 271
    Underhåll | 76 | 69
    Fastighetsadministration | 67 | 62
    Driftnetto | 981 | 903
    Central administration | 63 | 58
    Förvaltningsresultat | 918 | 845
    Värdeförändringar derivat | -39 | 24
    Resultat före skatt | 879 | 869
    Aktuell skatt | -42 | -37
    Uppskjuten skatt | -129 | -148
    Periodens resultat | 708 | 684`);
  expect(await linesOf(unsigned)).toEqual({
    ...{ property_expenses: -431, central_administration: -63, derivative_value_change: -39 },
    ...{ profit_before_tax: 879, current_tax: -42, deferred_tax: -129 },
  });
});

test("leases are no interest expense, and an associate's tax and changes in value are its own", async () => {
  const rows = income(`Hyresintäkter | 1 412 | 1 305
    Fastighetskostnader | -431 | -402
    Driftnetto | 981 | 903
    Förvaltningsresultat i joint ventures | 57 | 49
    Uppskjuten skatt i joint ventures | -12 | -17
    Räntekostnader | -262 | -240
    Räntekostnader leasing | -14 | -13
    Övriga finansiella kostnader | -21 | -19
    Orealiserade värdeförändringar fastigheter | 198 | -141
    Realiserade värdeförändringar fastigheter | 19 | 8
    Resultat före skatt | 946 | 530
    Uppskjuten skatt | -171 | -104
    Periodens resultat | 775 | 426`);
  expect(await linesOf(rows)).toEqual({
    ...{ property_expenses: -431, income_from_associates: 45, interest_expense: -262, profit_before_tax: 946 },
    ...{ unrealised_value_change: 198, realised_value_change: 19, property_value_change: 217, deferred_tax: -171 },
  });
});

describe('the parts of a total', () => {
  const note = (current, deferred) =>
    `# Not 7 Skatt\n\n${YTD}\nAktuell skatt | ${current} | -30\nUppskjuten skatt | ${deferred} | -74\nSumma | -171 | -104`;
  const text = (unrealised) =>
    `# Resultat\n\nAv värdeförändringarna var ${unrealised} mkr orealiserade och 19 mkr realiserade.`;
  test.each([
    ['from a note', note(-42, -129), { current_tax: -42, deferred_tax: -129 }],
    ['from a note without signs', note(42, 129), { current_tax: -42, deferred_tax: -129 }],
    ['from a note that does not add up', note(-42, -112), {}],
    ['from a sentence', text(198), { unrealised_value_change: 198, realised_value_change: 19 }],
    ['from a sentence that does not add up', text(164), {}],
  ])('%s', async (_, page, parts) => {
    expect(await linesOf(PLAIN, page)).toEqual({ ...OF_PLAIN, ...parts });
  });
});

describe('acquisitions and disposals', () => {
  const changes = (bought, closing) => `# Fastighetsbeståndets förändring\n\n${YTD}
    Ingående värde | 20 115 | 19 730
    Förvärv | ${bought} | 310
    Investeringar | 433 | 402
    Försäljningar | -207 | -95
    Värdeförändringar | 217 | -133
    Utgående värde | ${closing} | 20 214`;
  const cashFlow = `# Koncernens kassaflödesanalys\n\n${YTD}
    Förvärv av fastigheter | -901 | -310
    Försäljning av fastigheter | 199 | 95
    Nettoinvesteringar | -702 | -215`;
  test.each([
    [
      'lead to the value of the properties',
      changes(922, '21 480'),
      { property_acquisitions: 922, property_disposals: 207 },
    ],
    ['lead to another value', changes(522, '21 080'), {}],
    ['are cash flows', cashFlow, {}],
  ])('that %s', async (_, page, deals) => {
    expect(await linesOf(PLAIN, BALANCE, page)).toEqual({ ...OF_PLAIN, shares_in_associates: 612, ...deals });
  });
});

test('an overview gives the quarter that the statement lacks', async () => {
  const overview = `# Kvartalsöversikt\n\n^Mkr | Kv 3 2025 | Kv 2 2025 | Kv 1 2025 | Kv 4 2024 | Kv 3 2024
    Hyresintäkter | 482 | 471 | 459 | 448 | 441
    Fastighetskostnader | -131 | -139 | -161 | -152 | -127
    Driftnetto | 351 | 332 | 298 | 296 | 314
    Central administration | -19 | -23 | -21 | -24 | -18
    Rörelseresultat | 332 | 309 | 277 | 272 | 296`;
  expect(await linesOf(PLAIN, overview)).toEqual({
    ...OF_PLAIN,
    'property_expenses quarter': -131,
    'central_administration quarter': -19,
  });
});

test("EPRA's measures stand beside the plain ones", async () => {
  const { values, standard } = await read(`# Nyckeltal\n\n${YTD}
    Belåningsgrad, % | 47,2 | 48,9
    EPRA LTV, % | 52,6 | 54,1
    Resultat per aktie, kr | 6,12 | 3,58
    EPRA Earnings (förvaltningsresultat efter aktuell skatt), kr/aktie | 5,41 | 5,02`);
  expect(values).toEqual({ ltv: 47.2, 'earnings_per_share ytd': 6.12 });
  expect(standard).toEqual({ epra_ltv: 52.6, 'epra_eps ytd': 5.41 });
});

test('a line that is only mentioned is not left unresolved', async () => {
  const { outcomes } = await read([PLAIN, '# Finansiering\n\nVi följer även EPRA LTV noga.']);
  expect(outcomes.get('epra_ltv')).toBe('not_reported');
});
