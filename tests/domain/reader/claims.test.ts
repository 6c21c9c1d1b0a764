import { describe, expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const DATES = '^Mkr | 2025-09-30 | 2024-09-30';
const PROPERTIES = 'Förvaltningsfastigheter | 9 300 | 8 800';
const LOANS = 'Räntebärande skulder | 5 000 | 4 700';

/** A balance sheet whose given assets make 9 300 (8 800), and whose given liabilities 5 400 (5 050). */
const balanceSheet = (liabilities, assets = PROPERTIES) => `# Koncernens balansräkning

${DATES}
${assets}
Övriga tillgångar | 480 | 430
Likvida medel | 220 | 170
Summa tillgångar | 10 000 | 9 400
Eget kapital | 4 310 | 4 090
${liabilities}
Övriga skulder | 290 | 260
Summa eget kapital och skulder | 10 000 | 9 400`;
const withRow = (label) => balanceSheet(`${LOANS}\n${label} | 400 | 350`);

const partsOf = ({ lines, identity }, metric) =>
  lines.filter(({ partOf, end }) => partOf === metric && end === identity.period.end).map(({ value }) => value / 1e6);

test.each([
  ['Leverantörsskulder', [5000], 5000e6],
  ['Leasingskuld', [5000], 5000e6],
  ['Byggnadskreditiv', [5000, 400], undefined],
  ['Kortfristig del av långfristiga skulder', [5000, 400], undefined],
  ['Säljarfinansiering', [], undefined],
])('the debt beside a row for %s', async (label, parts, printed) => {
  const reading = await read(withRow(label));
  expect([partsOf(reading, 'interest_bearing_debt'), reading.values.interest_bearing_debt]).toEqual([parts, printed]);
});

test('long and short leases are the parts of one line', async () => {
  const leases = 'Långfristig leasingskuld | 370 | 325\nKortfristig leasingskuld | 30 | 25';
  expect(partsOf(await read(balanceSheet(`${LOANS}\n${leases}`)), 'lease_liabilities')).toEqual([370, 30]);
});

test('a printed debt with the leases in it is not the debt', async () => {
  const sheet = balanceSheet('Låneskulder | 5 000 | 4 700\nLeasingskuld | 400 | 350');
  const overview = `# Nyckeltal\n\n${DATES}\nRäntebärande skulder | 5 400 | 5 050\nSoliditet, % | 43,1 | 43,5`;
  const { values, standard } = await read([sheet, overview]);
  expect({ ...values, ...standard }).toMatchObject({
    interest_bearing_debt: 5000e6,
    lease_liabilities: 400e6,
  });
});

describe('the columns of the changes in equity', () => {
  const changes = (closing) => `# Koncernens förändring av eget kapital

^Mkr | Aktieägare | Hybridlån | Minoritet | Totalt eget kapital
Ingående eget kapital 2025-01-01 | 3 300 | 600 | 200 | 4 100
Periodens totalresultat | 180 | 15 | 15 | 210
Utgående eget kapital 2025-09-30 | ${closing}`;
  const holders = async (closing) => {
    const { values, standard, outcomes } = await read([withRow('Leverantörsskulder'), changes(closing)]);
    return ['hybrid_and_preference_equity', 'non_controlling_interests'].map(
      (key) => values[key] ?? standard[key] ?? outcomes.get(key),
    );
  };

  test.each([
    ['give hybrids and minorities', '3 480 | 615 | 215 | 4 310', [615e6, 215e6]],
    ['leave them open where the row does not add up', '3 480 | 615 | 275 | 4 310', ['unresolved', 'unresolved']],
    ['leave them open where it ends in another equity', '3 380 | 615 | 215 | 4 210', ['unresolved', 'unresolved']],
  ])('%s', async (_, closing, expected) => {
    expect(await holders(closing)).toEqual(expected);
  });
});

test('cash is what the cash flow statement closes on', async () => {
  const cashFlow = `# Koncernens kassaflödesanalys

^Mkr | jan–sep 2025 | jan–sep 2024
Kassaflöde från den löpande verksamheten | 310 | 280
Kassaflöde från investeringsverksamheten | -420 | -350
Kassaflöde från finansieringsverksamheten | 190 | 110
Periodens kassaflöde | 80 | 40
Likvida medel vid periodens början | 265 | 205
Likvida medel vid periodens slut | 345 | 245`;
  expect((await read([withRow('Leverantörsskulder'), cashFlow])).values.cash).toBe(345e6);
});

test.each([
  ['Rörelsefastigheter', 9750e6],
  ['Andelar i intresseföretag', 8000e6],
])('the property value beside a row for %s', async (label, expected) => {
  const assets = `Förvaltningsfastigheter | 8 000 | 7 600\n${label} | 1 300 | 1 200`;
  const sheet = balanceSheet(`${LOANS}\nLeasingskuld | 400 | 350`, assets);
  const figures = `# Nyckeltal\n\n${DATES}\nMarknadsvärde fastigheter | 9 750 | 9 150\nSoliditet, % | 43,1 | 43,5`;
  expect((await read([sheet, figures])).values.property_value).toBe(expected);
});

test.each([
  ['Tabellen visar lånens nominella belopp.', 3],
  ['Tabellen visar odiskonterade kassaflöden.', 0],
])('a ladder a little above the debt, under "%s"', async (sentence, buckets) => {
  const ladder = `# Kapitalbindning\n\n${sentence}\n\n^Förfall | Lån, Mkr\nInom 1 år | 2 100\n1–2 år | 1 900\n2–5 år | 1 150\nTotalt | 5 150`;
  expect((await read([withRow('Leverantörsskulder'), ladder])).breakdowns).toHaveLength(buckets);
});
