// How segments, ladders and tenants are read. tests/steps/figures has what stands on them.
import { describe, expect, test } from 'vitest';
import { readBucket } from '../../../domain/language/buckets.js';
import { randomFrom } from '../../../scripts/fictional/random.mjs';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { read } from '../../support/reading.ts';

const cellsOf = async (...pages) => (await read([STATEMENTS, ...pages])).breakdowns;

/** The report's own period, as `{ 'breakdown metric': 'member millions; …' }`. */
async function tablesOf(...pages) {
  const tables = {};
  for (const { breakdown, split, metric, member, value, currency, period_end } of await cellsOf(...pages)) {
    if (period_end !== '2025-09-30') continue;
    (tables[`${breakdown}${split > 1 ? split : ''} ${metric}`] ??= []).push(
      `${member} ${currency ? value / 1e6 : value}`,
    );
  }
  return Object.fromEntries(Object.entries(tables).map(([name, members]) => [name, members.join('; ')]));
}

const SEGMENTS = `
  # Segment

  ^ | Intäkter | Intäkter | Driftnetto | Driftnetto | Verkligt värde | Uthyrningsgrad
  ^Mkr | 2025 | 2024 | 2025 | 2024 | 2025 | %
  Norr | 412 | 380 | 290 | 270 | 8 120 | 91
  Syd | 301 | 290 | 215 | 200 | 6 530 | 95
  Öst~1) | 197 | 140 | 125 | 90 | 4 350 | 93
  Elimineringar | –10 | –10 | – | – | – |
  Totalt | 900 | 800 | 630 | 560 | 19 000 | 93`;

const LOANS = `
  # Ränte- och kapitalbindning

  ^ | Räntebindning | Räntebindning | Kapitalbindning | Kapitalbindning | Kapitalbindning
  ^Förfalloår | Volym, Mkr | Snittränta, % | Kreditavtal | Utnyttjat | Outnyttjat
  Rörligt | 3 040 | 4,5 | – | – | –
  2025 | 500 | 2,0 | 640 | 640 | –
  2026 | 1 500 | 2,2 | 3 300 | 3 100 | 200
  2027 | 2 000 | 2,5 | 2 950 | 2 900 | 50
  >2027 | 2 000 | 2,8 | 2 400 | 2 400 | –
  Totalt | 9 040 | 3,2 | 9 290 | 9 040 | 250`;

const LEASES = `
  # Förfallotider lokalhyresavtal

  ^ | Antal avtal | Årshyra, Mkr | Andel, %
  2025 | 120 | 90 | 8
  2026 | 410 | 310 | 26
  2027 | 350 | 280 | 23
  2028 eller senare | 300 | 470 | 39
  Summa lokaler | 1 180 | 1 150 | 96
  Bostäder | 90 | 50 | 4
  S:a i hyresnivå 2025 | 1 270 | 1 200 | 100`;

const TENANTS = `
  # Största hyresgäster

  ^ | Hyresintäkter | Andel av totalt, %
  1. Tele9 | 96 | 8,0
  2. Region Sagolän | 72 | 6,0
  3. Hasten 21 | 48 | 4,0
  Totalt tre största | 216 | 18,0
  Övriga | 984 | 82,0
  Totalt hyresintäkter | 1 200 | 100,0`;

test.each([
  ['2027', { unit: 'calendar', after: 2026, until: 2027 }],
  ['2027–2029', { unit: 'calendar', after: 2026, until: 2029 }],
  ['>2031', { unit: 'calendar', after: 2031 }],
  ['Efter 2031', { unit: 'calendar', after: 2031 }],
  ...['2031+', '2031-', '2031 or later', '2031 and after', '2031 och framåt'].map((label) => [
    label,
    { unit: 'calendar', after: 2030 },
  ]),
  ['0-1 år', { unit: 'years', after: 0, until: 1 }],
  ['< 2 years', { unit: 'years', until: 2 }],
  ['Mellan ett och fem år', { unit: 'years', after: 1, until: 5 }],
  ['Later than 5 years', { unit: 'years', after: 5 }],
  ['6–12 mån', { unit: 'months', after: 6, until: 12 }],
  ['5–', { unit: 'bare', after: 5 }],
  ...['Q4 2025', '2025 (Q3–Q4)', 'Kv 4 2025', '2025 (jul–dec)', 'Oct–Dec 2025'].map((label) => [
    label,
    { unit: 'calendar', after: 2024, until: 2025 },
  ]),
  ['Rörligt', { unit: 'floating' }],
  ['Senare', { unit: 'rest' }],
  ...['<0,25', '1.0–3.0', '3, 11', '12', '2026/27', 'Q2 2026', 'jul–sep 2026', 'jan–dec 2026', 'Summa 2026'].map(
    (label) => [label, undefined],
  ),
])('the bucket "%s"', (label, bucket) => expect(readBucket(label)).toEqual(bucket));

describe('segments', () => {
  test('in rows are tied to the group, with their comparatives', async () => {
    expect(await tablesOf(SEGMENTS)).toEqual({
      'segment rental_income': 'Norr 412; Syd 301; Öst 197; Elimineringar -10',
      'segment net_operating_income': 'Norr 290; Syd 215; Öst 125',
      'segment property_value': 'Norr 8120; Syd 6530; Öst 4350',
      'segment occupancy_rate': 'Norr 91; Syd 95; Öst 93',
    });
    const cells = await cellsOf(SEGMENTS);
    expect(cells.find(({ printed }) => printed === '380')).toMatchObject({
      ...{ period_end: '2024-09-30', basis: 'ytd', months: 9, proof: 'arithmetic', page: 3 },
      ...{ tied_to: 'rental_income', total_value: 800e6, is_remainder: false },
    });
    expect(cells.find(({ metric }) => metric === 'occupancy_rate').proof).toBe('single');
  });

  test('in columns, with no unit and a row that only the group has', async () => {
    const page = `
      # Segment

      ^jan–sep 2025 | Hyresavtal | Egen drift | Koncerngemensamt | Totalt
      Hyresintäkter | 900 | – | – | 900
      (varav vidarefakturerat) | (40) | – | – | (40)
      Bruttoresultat | 520 | 110 | – | 630
      Central administration | – | – | –30 | –30
      Fastigheter, marknadsvärde | 15 000 | 4 000 | – | 19 000`;
    expect(await tablesOf(page)).toEqual({
      'segment rental_income': 'Hyresavtal 900',
      'segment net_operating_income': 'Hyresavtal 520; Egen drift 110',
      'segment property_value': 'Hyresavtal 15000; Egen drift 4000',
    });
  });

  test('have a split for each total and each level, and leave out a year of contracts', async () => {
    const page = `
      # Fastighetsbestånd

      ^2025-10-01 | Fastighetsvärde, Mkr | Yta, tkvm | Hyresintäkter, Mkr
      Norr
      Kontor | 7 000 | 210 | 450
      Lager | 3 000 | 190 | 210
      Summa Norr | 10 000 | 400 | 660
      Syd
      Kontor | 5 500 | 150 | 330
      Lager | 3 500 | 220 | 220
      Summa Syd | 9 000 | 370 | 550
      Totalt | 19 000 | 770 | 1 210
      Förvaltning | 17 400 | 700 | 1 150
      Förädling | 1 600 | 70 | 60
      Totalt | 19 000 | 770 | 1 210`;
    const tables = await tablesOf(page);
    expect(tables).toMatchObject({
      'segment lettable_area': 'Norr 400000; Syd 370000',
      'segment2 property_value': 'Norr – Kontor 7000; Norr – Lager 3000; Syd – Kontor 5500; Syd – Lager 3500',
      'segment3 property_value': 'Förvaltning 17400; Förädling 1600',
    });
    expect(Object.keys(tables).join()).not.toContain('rental_income');
  });

  test('with a small table each count when together they make the group', async () => {
    const own = (name, value, rent) =>
      `## Region ${name}\n\n^Mkr | jan–sep 2025 | jan–sep 2024\nHyresintäkter | ${rent} | 400\nFastighetsvärde | ${value} | 9 000`;
    const [north, south] = [own('Norr', '11 200', 530), own('Syd', '7 800', 370)];
    expect(await tablesOf(north, south)).toEqual({
      'segment rental_income': 'Region Norr 530; Region Syd 370',
      'segment property_value': 'Region Norr 11200; Region Syd 7800',
    });
    expect(await tablesOf(north, own('Syd', '5 800', 270))).toEqual({});
  });
});

describe('ladders', () => {
  test('tell drawn debt from facilities, and from the interest profile beside it', async () => {
    expect(await tablesOf(LOANS)).toEqual({
      'debt_maturity interest_bearing_debt': '2025 640; 2026 3100; 2027 2900; >2027 2400',
      'debt_maturity unutilised_credit': '2026 200; 2027 50',
      'interest_maturity interest_bearing_debt': 'Rörligt 3040; 2025 500; 2026 1500; 2027 2000; >2027 2000',
      'interest_maturity average_interest_rate': 'Rörligt 4.5; 2025 2; 2026 2.2; 2027 2.5; >2027 2.8',
    });
    const days = (await cellsOf(LOANS)).slice(-5).map(({ from_date, to_date }) => `${from_date} ${to_date}`);
    expect(days).toEqual([
      '2025-09-30 2025-09-30',
      '2025-10-01 2025-12-31',
      '2026-01-01 2026-12-31',
      '2027-01-01 2027-12-31',
      '2028-01-01 null',
    ]);
  });

  test('show that the report gives its unutilised credit', async () => {
    expect((await read([STATEMENTS, LOANS])).outcomes.get('unutilised_credit')).not.toBe('not_reported');
  });

  test('take commercial paper after the first total, and the profile after derivatives', async () => {
    const page = `
      # Kapitalbindning

      ^Mkr | Belopp | Andel, %
      < 1 år | 1 000 | 12
      < 2 år | 3 000 | 37
      > 2 år | 4 200 | 51
      Totalt | 8 200 | 100
      Företagscertifikat | 800 |
      Summa | 9 000 |

      # Räntebindning

      ^År | Lån | Derivat | Netto
      0–1 | 8 000 | –5 000 | 3 000
      1–2 | 600 | 2 000 | 2 600
      2– | 400 | 3 000 | 3 400
      Summa | 9 000 | 0 | 9 000`;
    expect(await tablesOf(page)).toEqual({
      'debt_maturity interest_bearing_debt': '< 1 år 1000; < 2 år 3000; > 2 år 4200; Företagscertifikat 800',
      'interest_maturity interest_bearing_debt': '0–1 3000; 1–2 2600; 2– 3400',
    });
    expect((await cellsOf(page)).slice(1, 4)).toMatchObject([
      { from_date: '2026-10-01', to_date: '2027-09-30' },
      { from_date: '2027-10-01', to_date: null },
      { from_date: null, to_date: null, is_remainder: true },
    ]);
  });

  test('of leases give the rent and not the count, in rows or in columns', async () => {
    expect(await tablesOf(LEASES)).toEqual({
      'lease_expiry contracted_rent': '2025 90; 2026 310; 2027 280; 2028 eller senare 470; Bostäder 50',
    });
    const across = `
      # Kontraktsförfall

      ^ | 2025 | 2026 | 2027 | 2028- | Totalt
      Antal kontrakt
      Totalt | 130 | 420 | 360 | 390 | 1 300
      Årshyra, Mkr
      Kontor | 60 | 200 | 200 | 300 | 760
      Butik | 30 | 110 | 80 | 170 | 390
      Totalt | 90 | 310 | 280 | 470 | 1 150`;
    expect(await tablesOf(across)).toEqual({
      'lease_expiry contracted_rent': '2025 90; 2026 310; 2027 280; 2028- 470',
    });
  });
});

describe('tenants', () => {
  test('lose their ranks and keep their digits, and take their scale from the rent', async () => {
    expect(await tablesOf(TENANTS)).toEqual({
      'tenant contracted_rent': 'Tele9 96; Region Sagolän 72; Hasten 21 48; Övriga 984',
      'tenant share_of_rent': 'Tele9 8; Region Sagolän 6; Hasten 21 4; Övriga 82',
    });
  });

  test('in a ranked legend are single', async () => {
    const legend = ['1. Frakt, 18%', '2. Mat 24, 9%', '3. Post, 7%', '4. Kyl & Frys, 4%', '5. Bok, 4%'].join('\n\n');
    const cells = await cellsOf(`# Fem största hyresgäster\n\n${legend}`);
    expect(cells.map(({ member, value, proof }) => `${member} ${value} ${proof}`).slice(0, 2)).toEqual([
      'Frakt 18 single',
      'Mat 24 9 single',
    ]);
    expect(cells).toHaveLength(5);
  });
});

test.each(
  Object.entries({
    shareholders:
      '# Största ägare\n\n^ | Antal aktier | Andel, %\nAlfa | 500 | 50\nBeta | 300 | 30\nGamma | 200 | 20\nTotalt | 1 000 | 100',
    'tenants by area':
      '# Största hyresgäster\n\n^ | Yta, kvm | Andel, %\nAlfa | 500 | 50\nBeta | 300 | 30\nGamma | 200 | 20\nTotalt | 1 000 | 100',
    'contract sizes':
      '# Kontraktsstruktur\n\n^Mkr | Antal avtal | Årshyra, Mkr\n0–1 | 900 | 300\n1–3 | 200 | 400\n3–5 | 80 | 500\nTotalt | 1 180 | 1 200',
    'rent still due': '# Framtida hyresintäkter\n\n^ | Hyra, Mkr\n2026 | 700\n2027 | 400\n2028 | 200\nTotalt | 1 300',
    'loans with their interest':
      '# Löptid för lån inklusive ränta\n\n^ | Mkr\n2026 | 3 300\n2027 | 3 000\n2028 | 3 000\nTotalt | 9 300',
    'some of the loans': '# Kapitalbindning\n\n^ | Mkr\n2026 | 1 300\n2027 | 1 000\n2028 | 1 000\nTotalt | 3 300',
    "the parent company's loans":
      '# Moderbolagets kapitalbindning\n\n^ | Mkr\n2026 | 3 000\n2027 | 2 900\n2028 | 3 000\nTotalt | 8 900',
    'a roll-forward':
      '# Beståndet\n\n^ | Fastighetsvärde, Mkr | Antal fastigheter\nIngående värde | 18 000 | 40\nFörvärv | 1 400 | 3\nFörsäljningar | –400 | –1\nTotalt | 19 000 | 42',
    'single properties':
      '# Fastigheter\n\n^ | Fastighetsvärde, Mkr | Yta, kvm\nEken 4 | 9 000 | 400\nAlen 1:12 | 6 000 | 300\nBoken 7 | 4 000 | 200\nTotalt | 19 000 | 900',
    'kinds of income':
      '# Intäkter\n\n^Hyresintäkter, Mkr | jan–sep 2025\nBashyra | 800\nTillägg | 120\nRabatter | –20\nTotalt | 900',
  }),
)('%s are no breakdown', async (_name, page) => expect(await cellsOf(page)).toEqual([]));

test('a changed digit in a member is never arithmetic', { tags: 'long' }, async () => {
  const luck = randomFrom(28);
  const pages = [SEGMENTS, LOANS, LEASES, TENANTS];
  const proved = await Promise.all(
    pages.map(async (page) => (await cellsOf(page)).filter(({ proof }) => proof === 'arithmetic')),
  );
  for (let round = 0; round < 40; round++) {
    const page = pages[round % pages.length];
    const isPrintedOnce = ({ printed }) => page.split(new RegExp(`\\| ${printed}(?= \\||\n|$)`)).length === 2;
    const { printed, breakdown, metric, period_end } = luck.pick(proved[round % pages.length].filter(isPrintedOnce));
    // The last digit may be changed by so little that rounding explains it.
    const place = luck.pick([...printed.slice(0, -1).matchAll(/\d/g)]).index;
    const digit = luck.pick([...'123456789'].filter((other) => other !== printed[place]));
    const changed = printed.slice(0, place) + digit + printed.slice(place + 1);
    const cells = await cellsOf(page.replace(new RegExp(`\\| ${printed}(?= \\||\n|$)`), `| ${changed}`));
    const same = cells.filter(
      (cell) => cell.breakdown === breakdown && cell.metric === metric && cell.period_end === period_end,
    );
    expect(
      same.filter((cell) => cell.proof === 'arithmetic' && cell.printed === changed),
      `${printed} as ${changed}`,
    ).toEqual([]);
  }
});

test('the credit metrics are told from their look-alikes', async () => {
  const page = `
    # Nyckeltal

    ^ | 2025-09-30 | 2024-09-30
    Belåningsgrad, % | 47 | 48
    Säkerställd belåningsgrad, % | 21 | 23
    Andel räntesäkrad skuld, % | 72 | 68
    Likvida medel och outnyttjade krediter, Mkr | 2 200 | 2 050
    Outnyttjade kreditfaciliteter, Mkr | 1 500 | 1 400`;
  expect((await read([STATEMENTS, page])).values).toMatchObject({
    ...{ ltv: 47, secured_ltv: 21, fixed_rate_share: 72 },
    ...{ unutilised_credit: 1500e6, short_term_debt: 1600e6 },
  });
});

test('a loan is short-term by the total below it, where no heading says so', async () => {
  const sheet = `
    # Consolidated balance sheet

    ^SEK m | 2025-09-30 | 2024-09-30
    Investment properties | 19 000 | 18 000
    Cash and cash equivalents | 700 | 650
    Total assets | 19 700 | 18 650
    Equity | 9 900 | 9 400
    Interest-bearing liabilities | 7 000 | 6 700
    Deferred tax liability | 400 | 300
    Total non-current liabilities | 7 400 | 7 000
    Interest-bearing liabilities | 1 600 | 1 500
    Trade payables | 800 | 750
    Total current liabilities | 2 400 | 2 250
    Total equity and liabilities | 19 700 | 18 650`;
  expect((await read(sheet)).values.short_term_debt).toBe(1600e6);
});
