// Seeded reports that vary what real ones vary, each with the books it was made from.
import { accountsOf } from '../../scripts/fictional/accounts.mjs';
import { randomFrom } from '../../scripts/fictional/random.mjs';
import { MARGIN, Report } from '../../scripts/fictional/report.mjs';
import { KEY_FIGURES, SECURED_SHARE } from '../../scripts/fictional/tables.mjs';
import { HEADER_FORMS, isoDate, yearOf } from '../../scripts/fictional/wording.mjs';
import { DRAWING, produce } from './producers.mjs';
import { CELL_TRICKS, DIGIT_LIES, DOCUMENT_TRICKS } from './tricks.mjs';
import { inPortfolio, scanned } from './wrappings.mjs';

const UNITS = {
  sv: [
    ['Mkr', 1e6],
    ['mkr', 1e6],
    ['MSEK', 1e6],
    ['mnkr', 1e6],
    ['tkr', 1e3],
    ['KSEK', 1e3],
    ['MEUR', 1e6],
  ],
  en: [
    ['SEKm', 1e6],
    ['SEK million', 1e6],
    ['MSEK', 1e6],
    ['SEK thousand', 1e3],
    ['EUR million', 1e6],
    ['EURk', 1e3],
  ],
};

function styleOf({ pick, chance, between }, isBrokenYear) {
  const language = pick(['sv', 'en']);
  const [moneyUnit, scale] = pick(UNITS[language]);
  const [thousands, decimal] =
    language === 'sv'
      ? pick([
          [' ', ','],
          [' ', ','],
          ['\u00a0', ','],
          ['.', ','],
        ])
      : pick([
          [',', '.'],
          [',', '.'],
          [' ', '.'],
          [' ', ','],
        ]);
  const flags = [
    'yearFirst',
    'groupedByYear',
    'rolling',
    'fullYear',
    'subHeadings',
    'unitsInCells',
    'areaInThousands',
    'brackets',
    'blankBalances',
    'isoDates',
  ];
  return {
    ...Object.fromEntries(flags.map((flag) => [flag, chance(0.45)])),
    ...{ language, moneyUnit, scale, thousands, decimal },
    currencyWord: /EUR/.test(moneyUnit) ? 'EUR' : language === 'sv' ? 'kr' : 'SEK',
    moneyDecimals: scale === 1e6 && chance(0.5) ? 1 : 0,
    minus: pick(['-', '–', '– ']),
    font: pick(['helvetica', 'times', 'embedded']),
    size: pick([6.5, 7, 7.5, 8]),
    wording: pick([0, 1, 2, 3, 4, 5]),
    headerForm: pick(Object.keys(HEADER_FORMS).filter((form) => !isBrokenYear || form !== 'quarters')),
    oldestFirst: chance(0.1),
    noteColumn: chance(0.25),
    changeColumn: chance(0.2),
    mark: pick([undefined, '1)', '1', '2,3']),
    table: {
      spanning: pick([undefined, undefined, 'centre', 'right', 'left']),
      align: chance(0.15) ? 'centre' : 'right',
      leaders: chance(0.15),
      numbersAt: pick(['last', 'last', 'first', 'middle']),
      leading: between(1.3, 1.9),
      gap: between(0.9, 2),
    },
  };
}

function chart(page, x, y, { between }) {
  page.text('Hyresintäkter, Mkr', x, y, { bold: true });
  [800, 600, 400, 200, 0].forEach((tick, index) =>
    page.text(`${tick}`, x + 16, y + 16 + index * 17, { align: 'right' }),
  );
  [2021, 2022, 2023].forEach((year, index) => {
    page.text(`${year}`, x + 26 + index * 26, y + 98);
    page.text(`${Math.round(between(200, 800))}`, x + 28 + index * 26, y + between(18, 70));
  });
}

const capacityOf = (seed, size) => accountsOf(seed + 4000, { size: size * 1.06 });

/** The true value of a metric, including those that the books hold under another name. */
const truthOf = (accounts, capacity) => (key, end, months) => {
  if (key === 'secured_ltv') return accounts(end, months).ltv * SECURED_SHARE;
  if (key.startsWith('capacity_')) return capacity(end, 12)[key.replace('capacity_', '')];
  return key === 'net_financial_items' ? -accounts(end, months).interest : accounts(end, months)[key];
};

/** Tables that print the metrics' own labels with figures that are not the group's outcome. */
function decoysOf(report, random, seed, size) {
  const { say, end } = report;
  const other = (index, share) => accountsOf(seed + 1000 * index, { size: size * share });
  const simple = (title, headers, keys, books) => ({
    ...report.frame(
      title,
      [],
      keys.map((key) => ({ label: report.label(key), cells: books.map((own) => report.cell(key, own[key])) })),
      headers,
    ),
    spanning: undefined,
  });
  const results = ['rental_income', 'net_operating_income', 'income_from_property_management'];
  const dateHeader = (month) => [isoDate(month)];
  return random
    .shuffle([
      report.income(say('Moderbolagets resultaträkning', 'Parent company income statement'), other(1, 0.05)),
      report.balance(say('Balansräkning, moderbolaget', 'Balance sheet, Parent Company'), other(1, 0.6)),
      report.income(say('Segment Stockholm', 'Segment Stockholm'), other(2, 0.4)),
      report.income(say('Resultat i intresseföretag', 'Results of joint ventures'), other(3, 0.3)),
      simple(
        say('Aktuell intjäningsförmåga', 'Current earnings capacity'),
        [dateHeader(end), dateHeader(end - 3)],
        ['rental_value', ...results, 'ifpm_per_share'],
        [capacityOf(seed, size)(end, 12), capacityOf(seed, size)(end - 3, 12)],
      ),
      simple(
        say('Finansiella mål', 'Financial targets'),
        [[`${yearOf(end)}`], [`${yearOf(end) + 1}`]],
        ['ltv', 'equity_ratio', 'interest_coverage'],
        [other(5, 1)(end), other(6, 1)(end)],
      ),
      simple(
        say('Fastighetsbestånd', 'Property portfolio'),
        [[say('Kontor', 'Offices')], [say('Handel', 'Retail')]],
        ['property_value', 'lettable_area', 'occupancy_rate', 'rental_value'],
        [other(7, 0.7)(end), other(8, 0.3)(end)],
      ),
    ])
    .slice(0, 4);
}

/** Sets a table on a new page: alone, beside prose, beside a chart, or broken over two pages. */
function place(report, table, random) {
  const columns = table.headers.length;
  const arrangement = random.pick(['alone', 'proseLeft', 'proseRight', 'chart', 'split']);
  const isBeside = arrangement !== 'alone' && arrangement !== 'split';
  const page = report.addPage({ landscape: (isBeside && columns > 4) || columns > 5 });
  const width = page.width - 2 * MARGIN;
  const fits = table.rows.length * page.size * 2.6 < page.height - 130;
  if (arrangement === 'split' || !fits) {
    const half = table.rows.findIndex(
      (row, index) =>
        index >= table.rows.length / 2 &&
        table.rows[index - 1].cells &&
        (!row.cells ||
          !report.style.subHeadings ||
          !/aktie|share/.test(table.rows.findLast((above, at) => at < index && !above.cells)?.label ?? '')),
    );
    table = { ...table, widest: [...table.headers.flat(), ...table.rows.flatMap((row) => row.cells ?? [])] };
    const cut = half < 0 ? table.rows.length : half;
    page.table({ ...table, rows: table.rows.slice(0, cut) }, MARGIN, 66, width);
    const again = random.chance(0.6)
      ? { title: `${table.title}, ${report.say('forts.', 'cont.')}` }
      : { title: '', headers: [] };
    if (half > 0)
      report
        .addPage({ landscape: page.width > 600 })
        .table({ ...table, ...again, rows: table.rows.slice(cut) }, MARGIN, 66, width);
    return;
  }
  const side = 135;
  page.table(table, MARGIN + (arrangement === 'proseLeft' ? side + 16 : 0), 66, isBeside ? width - side - 16 : width);
  if (arrangement === 'chart') chart(page, page.width - MARGIN - side + 8, 90, random);
  else if (isBeside) report.comment(page, arrangement === 'proseLeft' ? MARGIN : page.width - MARGIN - side, 66, side);
}

/** The report of a seed: its PDF, its books, and which figures its tables print for its own period. */
export async function generateCase(seed) {
  const random = randomFrom(seed);
  const { pick, chance } = random;
  const yearStart = chance(0.12) ? pick([4, 6, 8]) : 0;
  const intoYear = pick([3, 6, 9, 12]);
  const end = pick([2019, 2022, 2025]) * 12 + yearStart + intoYear - 1;
  const size = pick([3e9, 2e10, 9e10]);
  const accounts = accountsOf(seed, { size });
  const company = pick(['Norrsken Fastigheter', 'Tallkotte Properties', 'Älvdal Bostad']);
  const report = new Report({ company, style: styleOf(random, yearStart > 0), accounts, end, intoYear });

  report.cover();
  const summary = report.addPage();
  const top = chance(0.5) ? report.tiles(summary, MARGIN, 80, 510) : 70;
  report.comment(
    summary,
    MARGIN,
    random
      .shuffle([...new Set([3, intoYear])])
      .reduce((y, months) => report.summary(summary, MARGIN, y, 330, months), top),
    400,
  );

  const some = Object.fromEntries(
    Object.entries(KEY_FIGURES).map(([group, keys]) => [group, keys.filter((key) => key === 'ltv' || chance(0.7))]),
  );
  const nineQuarters = Array.from({ length: 9 }, (_, index) => ({ end: end - index * 3, months: 3 }));
  const overview = () =>
    report.keyFigures(
      report.say('Kvartalsöversikt', 'Quarterly overview'),
      chance(0.3) ? nineQuarters.toReversed() : nineQuarters,
      {
        property: ['rental_income', 'net_profit', 'property_value'],
        financial: ['ltv'],
        share: ['earnings_per_share'],
      },
    );
  const [balance, ...decoys] = [report.balance(), ...decoysOf(report, random, seed, size)];
  const narrow = decoys.find((table) => table.headers.length <= 3);
  const tables = [
    report.income(),
    report.keyFigures(undefined, undefined, some),
    ...(chance(0.4) ? [overview()] : []),
    ...decoys.filter((table) => table !== narrow),
  ];
  for (const table of random.shuffle(narrow ? tables : [...tables, balance])) place(report, table, random);
  if (narrow) {
    const page = report.addPage({ landscape: true });
    random
      .shuffle([balance, narrow])
      .forEach((table, index) => page.table(table, MARGIN + index * 390, 66 + index * pick([0, 0, 5]), 365));
  }

  const producer = pick(['pdfkit', 'pdfkit', 'pdf-lib']);
  const turning =
    producer === 'pdf-lib'
      ? pick([{}, { sideways: true }, { sideways: true, rotate: 90 }, { rotate: 180 }, { crop: 20 }])
      : {};
  const how = { producer, drawing: pick(Object.keys(DRAWING)), spreads: chance(0.2), ...turning };
  const tricks = Object.keys({ ...CELL_TRICKS, ...(report.style.font !== 'embedded' && DOCUMENT_TRICKS) });
  if (chance(0.25))
    Object.assign(how, {
      producer: 'pdf-lib',
      drawing: 'plain',
      sideways: false,
      rotate: 0,
      crop: 0,
      trick: pick(tricks),
    });
  const wrapping = chance(0.09) ? pick(['a portfolio', "a scanner's layer", 'unreadable digits']) : undefined;
  // The same slip in two printings passes for a confirmation, which is a known limit. So each number slips once.
  const slipped = new Set();
  const misread = ({ text, isCell }) =>
    isCell && chance(0.03) && !slipped.has(text) && slipped.add(text)
      ? text.replace(/[1-8](?=[\d ,.]*\d[ ,.]?\d)/, (digit) => String(Number(digit) + 1))
      : text;
  const wrapped = {
    'a portfolio': async () => inPortfolio(await produce(report.pages, how)),
    "a scanner's layer": () => scanned(report.pages, misread),
    'unreadable digits': () =>
      produce(
        report.pages.map((page) => Object.assign(page, { font: page.font === 'embedded' ? 'helvetica' : page.font })),
        { producer: 'pdf-lib', trick: pick(DIGIT_LIES) },
      ),
  };
  return {
    pdf: await (wrapped[wrapping]?.() ?? produce(report.pages, how)),
    wrapping,
    truthFor: truthOf(accounts, capacityOf(seed, size)),
    end,
    intoYear,
    company,
    printed: report.printed,
    style: { ...report.style, ...how },
  };
}
