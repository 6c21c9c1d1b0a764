import { describe, expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const YTD = '^Mkr | jan–sep 2025 | jan–sep 2024';
const DATES = '^ | 2025-09-30 | 2024-09-30';
const RATIOS = 'Soliditet, % | 41,5 | 40,2\nÖverskottsgrad, % | 71,3 | 69,8';
const OUTCOME = { equity_ratio: 41.5, 'surplus_ratio ytd': 71.3 };
const valuesOf = async (pages) => (await read(pages)).values;

describe('a table under a heading about the future', () => {
  test.each([
    ['past periods, further down', `# Prognos för 2025\n\n## Nyckeltal\n\n${YTD}\n${RATIOS}`, OUTCOME],
    ['past periods, right below', `# Outlook for 2026\n\n${YTD}\n${RATIOS}`, OUTCOME],
    ['a year that is not over', `# Prognos\n\n## Nyckeltal\n\n^Mkr | 2025 | 2024\n${RATIOS}`, {}],
    ['the days when it was given', `# Prognos\n\n^Mkr | 2025-09-30 | 2025-06-30\n${RATIOS}`, {}],
    ['pro forma', `# Prognos och proforma\n\n## Nyckeltal\n\n${YTD}\n${RATIOS}`, {}],
  ])('%s', async (_, page, expected) => {
    expect(await valuesOf(page)).toEqual(expected);
  });
});

test("the cash flow's reversal is not the change in value", async () => {
  const rows = `Resultat före skatt | 500 | 400
    Värdeförändring fastigheter | -120 | -80
    Betald skatt | -30 | -20
    Kassaflöde från den löpande verksamheten | 350 | 300`;
  expect(await valuesOf(`# Koncernens kassaflödesanalys\n\n${YTD}\n${rows}`)).toEqual({
    'operating_cash_flow ytd': 350e6,
  });
});

test('a multiple whose label says so is for a rolling year', async () => {
  const page = `# Nyckeltal\n\n${YTD}\n${RATIOS}\nRäntetäckningsgrad, rullande 12 mån, ggr | 3,1 | 2,8`;
  expect(await valuesOf(page)).toEqual({ ...OUTCOME, 'interest_coverage r12': 3.1 });
});

test.each([
  ['alone', 'Equity per share, SEK | 80.10 | 75.20', 84.3],
  ['above the disposal value', 'Disposal value per share, SEK | 82.60 | 77.40', 82.6],
])('NNNAV %s', async (_, row, expected) => {
  const values = await valuesOf(`# Key figures\n\n${DATES}\nEPRA NNNAV per share, SEK | 84.30 | 79.10\n${row}`);
  expect(values.epra_ndv_per_share).toBe(expected);
});

describe("share classes beside the company's own shares", () => {
  const table = (...rows) =>
    [DATES, 'Antal utestående A-aktier | 2 000 000', 'Antal utestående B-aktier | 9 000 000', ...rows]
      .map((row, at) => (at ? `${row} |${row.split('|')[1]}` : row))
      .join('\n');
  const sentence = 'Antalet utestående aktier är fördelat på 2 000 000 A-aktier och 9 000 000 B-aktier.';

  test.each([
    ['they are among them', table('varav egna aktier | 400 000'), undefined],
    ['they are added to them', table('Egna aktier | 400 000', 'Registrerade aktier | 11 400 000'), 11e6],
    ['a sentence counts none', sentence, 11e6],
    ['the next sentence counts them', `${sentence} Av dessa är 400 000 egna aktier.`, undefined],
  ])('%s', async (_, text, expected) => {
    expect((await valuesOf(`# Aktien\n\n${text}`)).shares_outstanding).toBe(expected);
  });
});

describe("another company's statements, appended to the report", () => {
  const income = (title, rent) => `# ${title}\n\n${YTD}
    Hyresintäkter | ${rent} | 500
    Fastighetskostnader | -200 | -150
    Driftsöverskott | ${rent - 200} | 350
    Finansnetto | -100 | -90
    Resultat före skatt | ${rent - 300} | 260
    Skatt | -40 | -30
    Periodens resultat | ${rent - 340} | 230`;
  const own = income('Resultaträkning', 600);
  const other = income('Koncernens resultaträkning', 900);
  const ratios = `# Nyckeltal\n\n${YTD}\n${RATIOS}`;

  test('a cover names it for the pages that follow', async () => {
    const values = await valuesOf([own, '# Lindö Garant AB\n\nBilaga till rapporten.', other, ratios]);
    expect(values).toMatchObject({ 'rental_income ytd': 600e6, 'net_profit ytd': 260e6 });
    expect(values).not.toHaveProperty('equity_ratio');
  });

  test('a heading names it for one page', async () => {
    const values = await valuesOf([own, `# Lindö Garant AB\n\n#${other}`, ratios]);
    expect(values).toMatchObject({ 'rental_income ytd': 600e6, ...OUTCOME });
  });
});
