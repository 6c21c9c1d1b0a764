import { describe, expect, test } from 'vitest';
import { pageOf } from '../../support/pdf.ts';
import { read } from '../../support/reading.ts';

// The reports are for January–September 2025.
const brief = ({ kind, metric, measure, low, high, for_period_end, previous }) => {
  const short = (value) => (value === null ? '' : value >= 1e6 ? `${value / 1e6}m` : value);
  const limits = `${short(low)}..${short(high)}`;
  return [
    kind,
    metric,
    measure === 'growth' && measure,
    limits,
    for_period_end?.slice(0, 4),
    previous && `was ${short(previous)}`,
  ]
    .filter(Boolean)
    .join(' ')
    .replace('income_from_property_management', 'ifpm')
    .replace('interest_coverage', 'icr');
};
const rowsOf = async (page, options = {}) => (await read([page], options)).commitments;
const gives = async (page, ...expected) => expect((await rowsOf(page)).map(brief)).toEqual(expected);
const check = (cases: string[][]) => test.each(cases)('%s', (page, ...expected) => gives(page, ...expected));

// prettier-ignore
describe('guidance', () => check([
  ['Årets förvaltningsresultat bedöms bli cirka 715 mkr.', 'guidance ifpm 715m..715m 2025'],
  ['## Outlook\n\nIncome from property management for 2025 should land at SEK 620–650m.', 'guidance ifpm 620m..650m 2025'],
  ['Förvaltningsresultatet för 2025 väntas bli minst 340 mkr, motsvarande 3,20 kr per aktie.', 'guidance ifpm 340m.. 2025', 'guidance ifpm_per_share 3.2..3.2 2025'],
  ['## Prognos 2025\n\nVi räknar med ett förvaltningsresultat på 715 mkr. I april trodde vi på 690 mkr.', 'guidance ifpm 715m..715m 2025 was 690m'],
  ['Prognosen för förvaltningsresultatet 2025 höjs från 690 till 715 mkr.', 'guidance ifpm 715m..715m 2025 was 690m'],
  ['We raise our 2025 guidance for profit from property management to SEK 1,250 million from SEK 1,200 million.', 'guidance ifpm 1250m..1250m 2025 was 1200m'],
  ['För 2025 beräknas förvaltningsresultatet, med nuvarande fastighetsbestånd och aviserade förvärv, uppgå till 980 mkr (910).', 'guidance ifpm 980m..980m 2025'],
  ['För 2025 beräknas förvaltningsresultatet, det vill säga resultatet före värdeförändringar och skatt, med nuvarande fastighetsbestånd uppgå till 980 mkr. Föregående prognos om 940 mkr lämnades i juli.', 'guidance ifpm 980m..980m 2025 was 940m'],
  ['Given the current portfolio, announced deals and exchange rates, income from property management for 2025 is expected to be between SEK 400 and 420 million (previously 380–400).', 'guidance ifpm 400m..420m 2025 was 390m'],
  ['For 2025 we expect income from property management of SEK 520–550m.', 'guidance ifpm 520m..550m 2025'],
  ['Prognosen om ett förvaltningsresultat på 690 mkr för 2025 höjs till 715 mkr.', 'guidance ifpm 715m..715m 2025 was 690m'],
  ['Vi höjer prognosen för årets förvaltningsresultat med 25 mkr till 715 mkr.', 'guidance ifpm 715m..715m 2025'],
  ['Profit from property management for 2025 is now expected to total SEK 720 million, compared with the SEK 700 million communicated in April.', 'guidance ifpm 720m..720m 2025 was 700m'],
  ['Efter förvärvet i Umeå bedöms förvaltningsresultatet för 2025 uppgå till 715 mkr.', 'guidance ifpm 715m..715m 2025'],
  ['## Utsikter\n\nStyrelsen drar tillbaka prognosen för 2025. Den löd på ett förvaltningsresultat om 715 mkr.', 'guidance ..'],
  ['Prognosen ligger fast: förvaltningsresultatet för helåret väntas uppgå till 505 mkr.', 'guidance ifpm 505m..505m 2025'],
  ['Vår prognos för 2025 är ett förvaltningsresultat om 505 mkr, jämfört med 470 mkr föregående år.', 'guidance ifpm 505m..505m 2025'],
  ['For 2025, rental income is forecast at SEK 2.1 billion and net operating income at SEK 1.5 billion.', 'guidance rental_income 2100m..2100m 2025', 'guidance net_operating_income 1500m..1500m 2025'],
  ['Income from property management per share is expected to reach SEK 6.40–6.60 in 2025.', 'guidance ifpm_per_share 6.4..6.6 2025'],
  ['Prognosen för 2025 om ett förvaltningsresultat på 715 mkr gäller inte längre.', 'guidance ..'],
  ['## Prognos för 2025\n\n^Mkr | Ny prognos | Tidigare prognos | Utfall 2024\nHyresintäkter | 900 | 880 | 850\nFörvaltningsresultat | 410–430 | 400 | 385', 'guidance rental_income 900m..900m 2025 was 880m', 'guidance ifpm 410m..430m 2025 was 400m'],
]));

// prettier-ignore
describe('targets', () => check([
  ['Soliditeten ska inte understiga 30 procent, belåningsgraden ska inte överstiga 55 procent och räntetäckningsgraden ska vara lägst 2,2 gånger.', 'target equity_ratio 30..', 'target ltv ..55', 'target icr 2.2..'],
  ['Soliditeten var 44 procent (mål: över 32) och belåningsgraden 47 procent (49).', 'target equity_ratio 32..'],
  ['The loan-to-value ratio was 47 per cent (target: max 55 per cent).', 'target ltv ..55'],
  ['Belåningsgraden uppgick till 47 procent, att jämföra med målet om högst 55 procent.', 'target ltv ..55'],
  ['Förvaltningsresultatet per aktie ska öka med 8 procent om året över en konjunkturcykel.', 'target ifpm_per_share growth 8..'],
  ['Our goal is annual growth in income from property management of at least 12 per cent.', 'target ifpm growth 12..'],
  ['Net asset value per share is to grow by 7–10 per cent a year over time.', 'target epra_nrv_per_share growth 7..10'],
  ['Return on equity, measured over five years, is to be at least 11 per cent.', 'target return_on_equity_pct 11..'],
  ['Avkastningen på eget kapital ska över en period om 5 år uppgå till minst 12 procent per år.', 'target return_on_equity_pct 12..'],
  ['Målet är 15 mdkr i fastigheter vid slutet av 2028.', 'target property_value 15000m..15000m 2028'],
  ['Belåningsgraden ska normalt ligga mellan 45 och 50 procent och får aldrig överstiga 58 procent.', 'target ltv 45..50', 'target ltv ..58'],
  ['The loan-to-value ratio is to be 40–50 per cent over time. It may never exceed 60 per cent.', 'target ltv 40..50', 'target ltv ..60'],
  ['Målet för belåningsgraden, tidigare 60 procent, är nu högst 55 procent.', 'target ltv ..55'],
  ['^Mål | Utfall\nSoliditet om minst 35 % | 44 %\nBelåningsgrad under 55 % | 47 %', 'target equity_ratio 35..', 'target ltv ..55'],
  ['Net debt/EBITDA shall not exceed 9.5x.', 'target net_debt_to_ebitda ..9.5'],
  ['Målet för soliditeten har höjts från 30 till 35 procent.', 'target equity_ratio 35..'],
  ['Det nya målet är en belåningsgrad under 50 procent (tidigare 55 procent).', 'target ltv ..50'],
  ['Utdelningen ska motsvara minst 45 procent av förvaltningsresultatet.', 'target 45..'],
  ['Soliditeten ska vara minst 30 procent och andelen gröna lån minst 60 procent.', 'target equity_ratio 30..'],
  ['## Riskbegränsningar\n\n• Soliditet om minst 33 procent\n\n• Kapitalbindning på minst 2 år', 'target equity_ratio 33..', 'target debt_maturity 2..'],
  ['^Nyckeltal | Utfall | Mål\nSoliditet, % | 44 | 35\nBelåningsgrad, % | 47 | 55\nEnergianvändning, kWh/kvm | 91 | 80', 'target equity_ratio 35..', 'target ltv ..55'],
  ['^Nyckeltal | Mål | Tidigare mål | Utfall\nSoliditet | > 35 % | > 30 % | 44 %\nRäntetäckningsgrad | minst 2,0 ggr | minst 1,8 ggr | 2,6 ggr', 'target equity_ratio 35..', 'target icr 2..'],
  ['## Finansiella mål\n\nSoliditet | > 35 %\nBelåningsgrad | < 55 %', 'target equity_ratio 35..', 'target ltv ..55'],
  ['^Nyckeltal | 2025-09-30 | 2024-09-30\nSoliditet, % (mål: minst 35) | 44 | 42\nBelåningsgrad, % | 47 | 49\nÖverskottsgrad, % | 71 | 70', 'target equity_ratio 35..'],
]));

// prettier-ignore
describe('covenants', () => check([
  ['Enligt lånevillkoren ska räntetäckningsgraden vara minst 160 procent.', 'covenant icr 1.6..'],
  ['## Covenants\n\nThe equity ratio must exceed 22 per cent. The loan-to-value ratio may not exceed 72 per cent.', 'covenant equity_ratio 22..', 'covenant ltv ..72'],
  ['Målet är en belåningsgrad under 50 procent, medan låneavtalen tillåter högst 65 procent.', 'target ltv ..50', 'covenant ltv ..65'],
  ['The interest coverage covenant of 1.75 times has been temporarily lowered to 1.4 times.', 'covenant icr 1.4..'],
  ['The bank loans require a loan-to-value ratio of at most 65 per cent.', 'covenant ltv ..65'],
  ['Bolaget har gentemot bankerna åtagit sig att hålla soliditeten över 25 procent.', 'covenant equity_ratio 25..'],
  ['## Kovenanter\n\n^Nyckeltal | Bank | Obligation | Utfall\nSoliditet | > 25 % | > 20 % | 44 %\nBelåningsgrad | < 70 % | – | 47 %', 'covenant equity_ratio 25..', 'covenant equity_ratio 20..', 'covenant ltv ..70'],
  ['The lenders have lowered the interest coverage covenant from 1.8 to 1.4 times.', 'covenant icr 1.4..'],
  ['The interest coverage ratio was 2.4 times, against a covenant of 1.6 times.', 'covenant icr 1.6..'],
  ['^Finanspolicy | Policy | Kovenant | Utfall\nBelåningsgrad | < 50 % | < 65 % | 44 %\nRäntetäckningsgrad, ggr | 2,5 | 1,5 | 3,1\nLåneförfall inom ett år | < 25 % | – | 12 %', 'target ltv ..50', 'covenant ltv ..65', 'target icr 2.5..', 'covenant icr 1.5..'],
]));

// prettier-ignore
describe('look-alikes', () => check([
  ['Vi lovade ett förvaltningsresultat på 460 mkr och nådde 471 mkr.'],
  ['Prognosen för 2024 var ett förvaltningsresultat om 460 mkr.'],
  ['## Intjäningsförmåga\n\nFörvaltningsresultatet beräknas till 800 mkr för 2026, vilket inte är en prognos.'],
  ['The acquisition is expected to give rental income of SEK 45 million in 2026.'],
  ['## Outlook\n\nThe new leases are expected to add SEK 30 million to rental income in 2026.'],
  ['## Outlook\n\nRental income for the period was SEK 566 million and net operating income SEK 400 million.'],
  ['## Prognos för 2025\n\nFörvaltningsresultatet hittills i år uppgår till 380 mkr.'],
  ['Interest income is expected to be SEK 12 million in 2025.'],
  ['Net operating income is expected to rise by SEK 20 million in 2026.'],
  ['If values fell by 20 per cent, the loan-to-value ratio would exceed the covenant of 60 per cent.'],
  ['Energianvändningen ska minska med 3 procent per år och minst 80 procent av fastighetsvärdet ska vara certifierat.'],
  ['Högst 30 procent av lånen får förfalla inom ett år enligt finanspolicyn.'],
  ['## Finansiella mål\n\nBelåningsgraden är nu under 50 procent. Soliditeten var över 40 procent.'],
  ['In line with our target, the equity ratio is 44 per cent.'],
  ['Vi nådde målet med en soliditet på 44 procent.'],
  ['The previous target was a loan-to-value ratio below 60 per cent.'],
  ['Målet om en soliditet på minst 30 procent har slopats.'],
  ['Alla lånevillkor är uppfyllda, med en räntetäckningsgrad på 2,6 gånger.'],
  ['All covenants were met and the interest coverage ratio stayed above 2.5 times.'],
  ['Förvaltningsresultatet ska öka med 50 procent till 2030.'],
  ['To keep the rating, the agency requires a loan-to-value ratio below 50 per cent.'],
  ['The valuations rest on an average yield requirement of 4.9 per cent.'],
  ['Projekten ska ge en direktavkastning på minst 6 procent.'],
  ['Fastigheten ska tillträdas i december och har ett hyresvärde om 25 mkr.'],
  ['Bolaget ska förvärva fastigheter till ett fastighetsvärde om 900 mkr.'],
  ['The property, which is to be completed in 2027, has an occupancy rate of 80 per cent.'],
  ['Construction may not start until the occupancy rate is at least 60 per cent.'],
  ['Den justerade soliditeten ska vara minst 40 procent.'],
]));

test('a year-end report forecasts the next year, and last year’s guidance is not its forecast before', async () => {
  const text =
    '## Prognos\n\nFörvaltningsresultatet blev 471 mkr, mot prognosens 460 mkr. Nästa år väntas förvaltningsresultatet bli 500 mkr.';
  const rows = await rowsOf(text, { title: 'Bokslutskommuniké januari–december 2025' });
  expect(rows.map(brief)).toEqual(['guidance ifpm 500m..500m 2026']);
});

test('a tile gives its target, whether that is the large figure or the small print', async () => {
  const page = pageOf('# Finansiella mål');
  const tiles = [
    ['Soliditet', '44 %', 'Mål: minst 35 %'],
    ['Belåningsgrad', '55 %', 'Utfall: 47 %'],
    ['Överskottsgrad', '71 %', 'under perioden'],
  ];
  tiles.forEach(([label, figure, print], at) => {
    page.text(label, 40 + at * 200, 130, { size: 9 });
    page.text(figure, 40 + at * 200, 154, { size: 20 });
    page.text(print, 40 + at * 200, 170, { size: 9 });
  });
  await gives(page, 'target equity_ratio 35..', 'target ltv ..55');
});

test('a heading over the right-hand column of text is no table’s header', async () => {
  const page = pageOf('# Finansiering');
  const sentence = 'Enligt låneavtalen ska soliditeten vara minst 25 procent.';
  page.paragraph('Belåningsgraden var 47 procent vid periodens slut.', 40, 150, 300);
  page.text('Kovenanter', 400, 132, { size: 11, bold: true });
  page.paragraph(sentence, 400, 150, 300);
  expect(await rowsOf(page)).toMatchObject([{ metric: 'equity_ratio', low: 25, quote: sentence }]);
});

test('a commitment that is printed twice has one row, in the words of the report', async () => {
  const sentence = 'Förvaltningsresultatet för 2025 bedöms bli 715 mkr efter ränta på hybridobligationer.';
  const { commitments } = await read([`## Höjd prognos\n\nHyrorna steg. ${sentence}`, sentence]);
  expect(commitments).toMatchObject([
    { quote: sentence, page: 2, currency: 'SEK', status: 'raised', qualifier: 'efter ränta på hybridobligationer' },
  ]);
});
