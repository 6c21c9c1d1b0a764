import { describe, expect, test } from 'vitest';
import { layoutOfPage } from '../../../domain/layout/page.js';
import { endDate } from '../../../domain/periods.js';
import { readReport } from '../../../domain/reader/read-report.js';
import { pageOf, pdfOf } from '../../support/pdf.ts';
import { catalogue, layoutOfPdf, read } from '../../support/reading.ts';

const YTD = '^Mkr | jan–sep 2025 | jan–sep 2024';
const DATES = '^Mkr | 2025-09-30 | 2024-12-31';
const keyFigures = (rows, head = YTD) => `# Nyckeltal\n\n${head}\n${rows}\nAntal anställda | 41 | 39`;
const balance = (rows) => `# Koncernens balansräkning\n\n${DATES}\n${rows}`;

test.each([
  [
    'two-digit years in a range of months are not days',
    keyFigures('Förvaltningsresultat | 709 | 928', '^Mkr | jan 25–sep 25 | okt 24–sep 25'),
    { 'income_from_property_management ytd': 709e6, 'income_from_property_management r12': 928e6 },
  ],
  [
    'a sub-heading makes rows per share',
    keyFigures(
      'Utfall, mkr\nFörvaltningsresultat | 515 | 376\nUtfall, kr/stamaktie\nFörvaltningsresultat | 7,68 | 5,88',
    ),
    { 'income_from_property_management ytd': 515e6, 'ifpm_per_share ytd': 7.68 },
  ],
  [
    'a bare "Per share" is a sub-heading, not the end of a label',
    keyFigures('Soliditet, % | 40 | 41\nPer share, SEK\nEquity | 52.10 | 50.00'),
    { equity_ratio: 40, equity_per_share: 52.1 },
  ],
  [
    'D:o rows follow the row above',
    keyFigures(
      'Förvaltningsresultat | 332 | 268\nD:o kr/aktie | 2,63 | 2,12\nResultat efter skatt | –148 | 3 003\nD:o kr/aktie | –1,17 | 23,78',
    ),
    {
      'income_from_property_management ytd': 332e6,
      'ifpm_per_share ytd': 2.63,
      'net_profit ytd': -148e6,
      'earnings_per_share ytd': -1.17,
    },
  ],
  [
    'basic EPS beats diluted',
    keyFigures(
      'Profit after tax | 105 | 93\n– per ordinary share after dilution, SEK | 5.96 | 5.20\n– per ordinary share before dilution, SEK | 5.98 | 5.26',
    ),
    { 'net_profit ytd': 105e6, 'earnings_per_share ytd': 5.98 },
  ],
  [
    '"Fastigheter" under value changes',
    keyFigures('Värdeförändringar\nFörvaltningsfastigheter | 386 | 391\nDerivat | –12 | –11'),
    { 'property_value_change ytd': 386e6 },
  ],
  [
    'an unrealised change alone is not the change',
    keyFigures('Orealiserade värdeförändringar fastigheter | 386 | 391'),
    {},
  ],
  [
    'the "varav" row is the plain one',
    keyFigures('Förvaltningsresultat inkl förvärvskostnader | 328 | 313\nvarav förvaltningsresultat | 338 | 314'),
    { 'income_from_property_management ytd': 338e6 },
  ],
  [
    'a bare EPRA NRV is told by its size',
    keyFigures('Fastighetsvärde | 28 400 | 27 000\nEPRA NRV | 127 | 121'),
    { property_value: 28.4e9, epra_nrv_per_share: 127 },
  ],
  [
    'a yield among share data is the dividend yield',
    keyFigures(
      'Data per aktie\nDirektavkastning, % | 2,4 | 2,2\nEget kapital, kr | 141,20 | 139,00\nFastigheternas verkliga värde, kr | 232,80 | 231,10',
    ),
    { equity_per_share: 141.2 },
  ],
  ['a target in a label', keyFigures('Belåningsgrad, <45 % | 41,8 | 40,7'), { ltv: 41.8 }],
  [
    'the plain LTV beats its variants',
    keyFigures('Belåningsgrad fastigheter, % | 61,7 | 60,0\nBelåningsgrad, % | 52,7 | 51,8\nEPRA LTV, % | 55,0 | 54,0'),
    { ltv: 52.7 },
  ],
  [
    'other share classes',
    keyFigures(
      'Resultat per stamaktie D, kr | 1,50 | 1,50\nResultat per stamaktie A och B, kr | 0,91 | 0,70\nAntal preferensaktier | 30 713 | 30 713\nAntal aktier | 83 000 000 | 83 000 000',
    ),
    { 'earnings_per_share ytd': 0.91 },
  ],
  [
    'a count of shares that leaves an unlikely equity per share is withheld',
    balance(
      'Summa eget kapital | 8 000 | 7 500\nSumma tillgångar | 20 000 | 19 000\nAntal utestående aktier | 250 000 | 250 000',
    ),
    { total_equity: 8e9, total_assets: 20e9 },
  ],
  [
    'such a count stands when a sentence prints it in full too',
    `${balance('Summa eget kapital | 8 000 | 7 500\nSumma tillgångar | 20 000 | 19 000\nAntal utestående aktier | 250 000 | 250 000')}\n\nBolaget har 250 000 utestående aktier.`,
    { total_equity: 8e9, total_assets: 20e9, shares_outstanding: 250_000 },
  ],
  [
    'interest cover in percent, and kronor with a colon',
    keyFigures('Räntetäckningsgrad | 461% | 400%\nResultat per aktie, kr | -2:22 | 4:70'),
    { 'interest_coverage ytd': 4.61, 'earnings_per_share ytd': -2.22 },
  ],
  [
    'one row in billions',
    keyFigures('Verkligt värde fastigheter, mdkr | 47,1 | 46,7\nHyresintäkter | 1 515 | 1 448'),
    { property_value: 47.1e9, 'rental_income ytd': 1515e6 },
  ],
  [
    'an area is not scaled twice',
    keyFigures('Uthyrbar yta, tkvm | 1 062 000 | 1 030 000'),
    { lettable_area: 1_062_000 },
  ],
  [
    'thousands labelled as square metres are refused',
    keyFigures('Fastighetsvärde | 47 842 | 40 279\nUthyrbar yta, kvm | 1 062 | 1 092'),
    { property_value: 47_842e6 },
  ],
  [
    'results in euros beside a NAV in kronor',
    keyFigures(
      'Rental income | 9,123 | 8,950\nEPRA NRV per share, SEK | 52.40 | 49.10',
      '^EURk | Jan–Sep 2025 | Jan–Sep 2024',
    ),
    { 'rental_income ytd': 9_123_000, epra_nrv_per_share: 52.4 },
  ],
  [
    'misspellings, marks and placeholders',
    keyFigures('Ränteteckningsgrad, ggr~2) | 2,1x | E/T\nSoliditet1), % | 38,931) | neg'),
    { 'interest_coverage ytd': 2.1, equity_ratio: 38.93 },
  ],
  [
    'a footnote digit run into a number',
    keyFigures('Eget kapital per aktie, kr | 32,941 | 31,20 | 30,15', `${YTD} | 2024`),
    {},
  ],
  [
    'a footnote that makes a figure rolling',
    `${keyFigures('Förvaltningsresultat per aktie, kr~1 | 6,80 | 6,20')}\n\n1 Avser rullande 12 månader.`,
    { 'ifpm_per_share r12': 6.8 },
  ],
  [
    'blank cells',
    '^Mkr | jul–sep 2025 | jul–sep 2024 | jan–sep 2025 | jan–sep 2024\nHyresintäkter | 310 | 290 | 900 | 850\nBelåningsgrad, % | | | 48,2 | 51,0',
    { 'rental_income quarter': 310e6, 'rental_income ytd': 900e6, ltv: 48.2 },
  ],
  [
    'notes, changes and oldest first',
    '^Mkr | Not | jan–sep 2024 | jan–sep 2025 | Förändring %\nHyresintäkter | 2 | 850 | 900 | 6\nDriftnetto | 3, 4 | 600 | 640 | 7',
    { 'rental_income ytd': 900e6, 'net_operating_income ytd': 640e6 },
  ],
  [
    'group and parent columns',
    '^ | Koncernen | Moderbolaget\n^tkr | jan–sep 2025 | jan–sep 2025\nHyresintäkter | 842 469 | 831 002\nPeriodens resultat | 23 229 | 19 004',
    { 'rental_income ytd': 842_469_000, 'net_profit ytd': 23_229_000 },
  ],
  [
    '"Q3" among full years',
    '^Mkr | Q3 2025 | 2024 | 2023\nHyresintäkter | 900 | 1 150 | 1 020\nSoliditet, % | 40 | 41 | 42',
    { equity_ratio: 40 },
  ],
  [
    'earnings capacity',
    `# Aktuell intjäningsförmåga\n\n${DATES}\nHyresintäkter | 1 260 | 1 200\nDriftnetto | 900 | 870`,
    { capacity_rental_income: 1260e6, capacity_net_operating_income: 900e6 },
  ],
  [
    'an untitled parent statement',
    `${YTD}\nHyresintäkter | 83 | 79\nBokslutsdispositioner | 12 | 9\nPeriodens resultat | –13 | –12`,
    {},
  ],
  ["another company's table", `# Castellum\n\n${YTD}\nHyresintäkter | 7 196 | 7 300\nDriftnetto | 4 908 | 5 000`, {}],
  ["a segment's rows", keyFigures('Stockholm\nUthyrningsgrad, % | 95 | 94\nMalmö\nUthyrningsgrad, % | 89 | 90'), {}],
  [
    'only the total column of a segment table',
    [
      '# Segment januari–september 2025\n\n^Mkr | Syd | Norr | Totalt\nHyresintäkter | 500 | 400 | 900\nDriftnetto | 350 | 290 | 640',
      'Hyresintäkterna för perioden uppgick till 900 mkr (850).',
    ],
    { 'rental_income ytd': 900e6, 'net_operating_income ytd': 640e6 },
  ],
  [
    'debt printed only in parts',
    balance(
      'Summa tillgångar | 2 000 | 1 900\nRäntebärande skulder | 700 | 650\nSumma långfristiga skulder | 800 | 750\nKortfristiga skulder\nRäntebärande skulder | 150 | 140',
    ),
    { total_assets: 2e9, short_term_debt: 150e6 },
  ],
  [
    'equity as a row under its own heading',
    balance(
      'Summa tillgångar | 2 000 | 1 900\nEget kapital och skulder\nEget kapital | 800 | 750\nUppskjuten skatt | 120 | 110\nDerivat | 14 | 9',
    ),
    { total_assets: 2e9, total_equity: 8e8, deferred_tax_liability: 12e7, net_derivatives: 14e6 },
  ],
  [
    'equity includes minorities',
    balance('Eget kapital | 800 | 750\nInnehav utan bestämmande inflytande | 40 | 35\nSumma eget kapital | 840 | 785'),
    { total_equity: 84e7 },
  ],
  [
    'a derivative asset is negative, and a tax asset no liability',
    balance('Derivat | 31 | 40\nUppskjuten skatt | 5 | 6\nSumma tillgångar | 2 000 | 1 900'),
    { net_derivatives: -31e6, total_assets: 2e9 },
  ],
  ['hybrids and preference equity printed apart', balance('Hybridkapital | 500 | 500\nPreferenskapital | 15 | 15'), {}],
  [
    'totals beside amounts per share',
    '# Substansvärde\n\n^ | 2025-09-30 | 2025-09-30\n^ | Mkr | kr/aktie\nEget kapital | 8 000 | 80,00\nLångsiktigt substansvärde | 9 650 | 96,50',
    { total_equity: 8e9, equity_per_share: 80, epra_nrv: 9.65e9, epra_nrv_per_share: 96.5 },
  ],
  ['"Intäkter" alone is not rent', keyFigures('Intäkter | 382 | 343'), {}],
  [
    '"Intäkter" is rent when the text says so',
    ['Hyresintäkterna ökade till 382 mkr (343).', keyFigures('Intäkter | 382 | 343')],
    { 'rental_income ytd': 382e6 },
  ],
  [
    'the most precise printing',
    [
      keyFigures('Fastighetsvärde, mdkr | 30,8 | 25,2'),
      'Fastigheternas marknadsvärde uppgick till 30 776 mkr (25 243).',
    ],
    { property_value: 30_776e6 },
  ],
  [
    'two figures of equal standing give none',
    [keyFigures('Belåningsgrad, % | 48 | 50'), keyFigures('Belåningsgrad, % | 55 | 57')],
    {},
  ],
  [
    'an identity settles a conflict',
    [
      balance('Summa tillgångar | 2 000 | 1 900\nSumma eget kapital | 800 | 750'),
      keyFigures('Soliditet, % | 47 | 50'),
      keyFigures('Soliditet, % | 40 | 39'),
    ],
    { total_assets: 2e9, total_equity: 8e8, equity_ratio: 40 },
  ],
  [
    'a paragraph that goes on about another company',
    'Castellum hade ett starkt år. Förvaltningsresultatet för perioden steg till 511 mkr (211).',
    {},
  ],
  ['a number among definitions', '# Definitioner\n\nBelåningsgraden var 50 procent i exemplet.', {}],
  [
    'a heading gives prose its period',
    '## Tredje kvartalet\n\nHyresintäkterna ökade till 309 mkr (290).',
    { 'rental_income quarter': 309e6 },
  ],
])('%s', async (_name, pages, expected) => {
  expect((await read(pages)).values).toEqual(expected);
});

test('a minus sign drawn as a soft hyphen is kept', async () => {
  const pdf = await pdfOf(keyFigures('Periodens resultat | -148 | 300'), { pdfkit: { compress: false } });
  const remapped = Buffer.from(pdf.toString('latin1').replaceAll('<002d>', '<00ad>'), 'latin1');
  expect(remapped.equals(pdf)).toBe(false);
  expect((await layoutOfPdf(remapped)).pages[1].tables[0].rows[0].cells[0].text).toBe('-148');
});

test('text whose font states half its size is laid out by its width', async () => {
  const cell = (text, left, base) => ({ text, left, right: left + text.length * 4.3, base, size: 4, font: 'f' });
  const runs = [
    cell('2025-09-30', 300, 90),
    cell('Summa', 50, 108),
    cell('tillgångar', 74, 108),
    cell('846,5', 321.5, 108),
    cell('Eget kapital', 50, 140),
    cell('253,4', 321.5, 140),
  ];
  const [table] = layoutOfPage({ number: 1, width: 595, height: 842, turn: 0 }, runs, 'pdf').tables;
  expect([table.columns[0].header, table.rows.map(({ label }) => label)]).toEqual([
    '2025-09-30',
    ['Summa tillgångar', 'Eget kapital'],
  ]);
});

test('a headline tile', async () => {
  const page = pageOf('# Perioden i korthet');
  page.text('93,4 %', 40, 160, { size: 24, bold: true });
  page.text('Ekonomisk uthyrningsgrad', 40, 176);
  page.paragraph(
    'Efterfrågan var stabil på de flesta orter under hela perioden och arbetet fortsätter enligt plan.',
    40,
    300,
    300,
  );
  expect((await read(page)).values).toEqual({ occupancy_rate: 93.4 });
});

test('an unrealised change is not the whole change on a page read by OCR', async () => {
  const rows = 'Orealiserade värdeförändringar fastigheter | 89 | –236\nResultat före skatt | 320 | –20';
  const { values, layout, identity } = await read(`# Koncernens resultaträkning\n\n${YTD}\n${rows}`);
  expect(values).toEqual({ 'property_value_change ytd': 89e6 });
  const scanned = { pages: layout.pages.map((page) => ({ ...page, textSource: 'ocr' })) };
  const { candidates } = readReport({ layout: scanned, identity, catalogue, companies: [] });
  expect(candidates.map(({ standing }) => standing)).toEqual(['excluded', 'excluded']);
});

test('a company that owns no property yields no property metric', async () => {
  const pages = [keyFigures('Hyresintäkter | 4 | 4\nSoliditet, % | 40 | 41'), 'Vi säljer kläder.', 'Vi säljer skor.'];
  expect((await read(pages, { company: 'Modebutiken' })).values).toEqual({ equity_ratio: 40 });
});

test('comparatives are kept under their own periods, and losers with their reasons', async () => {
  const { candidates } = await read(keyFigures('Belåningsgrad, % | 48 | 50\nJusterad belåningsgrad, % | 20 | 22'));
  expect(candidates.map(({ end, value, accepted, reason }) => [endDate(end), value, accepted || reason])).toEqual([
    ['2025-09-30', 48, true],
    ['2025-09-30', 20, { code: 'label_of_look_alike', params: { words: 'Justerad' } }],
    ['2024-09-30', 50, true],
    ['2024-09-30', 22, { code: 'label_of_look_alike', params: { words: 'Justerad' } }],
  ]);
});

describe('what a report says about itself', () => {
  test.each([
    ['Interim report Q2 2025', '^SEKm | Q2 2025 | Q2 2024', '2025-06-30', 6, 'interim'],
    ['Årsredovisning 2024', '^Mkr | 2024 | 2023', '2024-12-31', 12, 'annual'],
    ['Delårsrapport juli–september 2025', YTD, '2025-09-30', 9, 'interim'],
    ['Delårsrapport Q1 2025/2026', '^Mkr | sep–nov 2025 | sep–nov 2024', '2025-11-30', 3, 'interim'],
    ['Delårsrapport Q2 2022', '^Mkr | sep 2021–feb 2022 | sep 2020–feb 2021', '2022-02-28', 6, 'interim'],
    [
      'Bokslutskommuniké 1 september 2023 – 31 december 2024',
      '^Mkr | sep 2023–dec 2024 | sep 2022–aug 2023',
      '2024-12-31',
      16,
      'year_end',
    ],
  ])('%s', async (title, head, end, monthsIntoYear, type) => {
    const { identity, values } = await read(keyFigures('Hyresintäkter | 900 | 850', head), { title });
    expect([endDate(identity.period.end), identity.period.monthsIntoYear, identity.type]).toEqual([
      end,
      monthsIntoYear,
      type,
    ]);
    expect(Object.values(values)).toContain(900e6);
  });

  test.each([
    ['Fastighets AB Balder', 'Balder'],
    ['Samhällsbyggnadsbolaget i Norden', 'SBB'],
    ['Samh‰llsbyggnadsbolaget i Norden', 'SBB'],
    ['Okända Hus', 'Okända Hus'],
    ['', null],
  ])('the cover "%s" is %s', async (company, expected) => {
    expect((await read('Vi äger aktier i Catena och hyr av Pandox.', { company })).identity.company).toBe(expected);
  });
});
