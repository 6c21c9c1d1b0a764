// Seeded full statements, in the forms that small and large issuers print, each with the figures that it was made from.
import { randomFrom } from '../../scripts/fictional/random.mjs';
import { drawWithPdfkit, Page } from '../../scripts/fictional/typeset.mjs';

const UNITS = [
  ['Mkr', 1e6, 'miljoner kronor', 900],
  ['tkr', 1e3, 'tusental kronor', 90_000],
  ['kr', 1, 'kronor', 9_000_000],
];
const DATES = [(year) => `${year}-09-30`, (year) => `${year} 09 30`, (year) => `30 sep ${year}`];

/** Rows of [label, value, metric]. A row with no value is a sub-heading. */
function booksOf({ between }, size, { rentLabel, hasMinorities }) {
  const some = (share) => Math.round(size * share * between(0.7, 1.3));
  const [rent, costs, admin, interest, change, tax] = [1, -0.3, -0.06, -0.2, 0.4, -0.15].map(some);
  const [noi, result] = [rent + costs, rent + costs + admin + interest];
  const profit = result + change + tax;
  const minority = some(0.03);
  const [properties, equipment, receivables, cash, capital, long, deferred, short, payables] = [
    20, 0.2, 0.3, 0.5, 1, 6, 1, 1.2, 0.4,
  ].map(some);
  const assets = properties + equipment + receivables + cash;
  const equity = assets - long - deferred - short - payables;
  return {
    income: [
      [rentLabel, rent, 'rental_income'],
      ['Fastighetskostnader', costs, 'property_expenses'],
      ['Driftnetto', noi, 'net_operating_income'],
      ['Central administration', admin, 'central_administration'],
      ['Räntekostnader', interest, 'interest_expense'],
      ['Förvaltningsresultat', result, 'income_from_property_management'],
      ['Värdeförändringar fastigheter', change, 'property_value_change'],
      ['Resultat före skatt', result + change, 'profit_before_tax'],
      ['Skatt', tax],
      ['Periodens resultat', profit, 'net_profit'],
      ...(hasMinorities
        ? [
            ['Hänförligt till'],
            ['Moderbolagets aktieägare', profit - minority],
            ['Innehav utan bestämmande inflytande', minority],
          ]
        : []),
    ],
    assets: [
      ['TILLGÅNGAR'],
      ['Anläggningstillgångar'],
      ['Förvaltningsfastigheter', properties, 'property_value'],
      ['Inventarier', equipment],
      ['Summa anläggningstillgångar', properties + equipment],
      ['Omsättningstillgångar'],
      ['Kundfordringar', receivables],
      ['Likvida medel', cash, 'cash'],
      ['Summa omsättningstillgångar', receivables + cash],
      ['SUMMA TILLGÅNGAR', assets, 'total_assets'],
    ],
    claims: [
      ['EGET KAPITAL OCH SKULDER'],
      ['Eget kapital'],
      ['Aktiekapital', capital],
      ['Balanserat resultat', equity - capital],
      ['Summa eget kapital', equity, 'total_equity'],
      ['Långfristiga skulder'],
      ['Räntebärande skulder', long],
      ['Uppskjuten skatteskuld', deferred, 'deferred_tax_liability'],
      ['Summa långfristiga skulder', long + deferred],
      ['Kortfristiga skulder'],
      ['Räntebärande skulder', short, 'short_term_debt'],
      ['Leverantörsskulder', payables],
      ['Summa kortfristiga skulder', short + payables],
      ['SUMMA EGET KAPITAL OCH SKULDER', assets],
    ],
  };
}

/** A value with its sign turned, or its first digit changed: more than any rounding could explain. */
function misprinted(value, { chance }) {
  const digits = String(Math.abs(value));
  return chance(0.4) ? -value : Math.sign(value) * Number(`${((Number(digits[0]) + 3) % 9) + 1}${digits.slice(1)}`);
}

/** `truth` holds this year's metrics in kronor. With `hasMisprint`, one of them is printed wrongly, and `misprint` names it. */
export async function generateStatements(seed, hasMisprint) {
  const random = randomFrom(seed);
  const { pick, chance } = random;
  const [unit, scale, unitInWords, size] = pick(UNITS);
  const form = {
    rentLabel: pick(['Hyresintäkter', 'Intäkter']),
    hasMinorities: chance(0.3),
    isUnitInSentence: chance(0.3),
    isOverTwoPages: chance(0.3),
    isSpaced: chance(0.2),
    hasUnsignedCosts: chance(0.15),
    parent: pick(['none', 'after', 'beside']),
  };
  const [now, before, parentNow, parentBefore] = [1, 0.9, 0.3, 0.25].map((share) =>
    booksOf(random, size * share, form),
  );
  const keyed = Object.values(now)
    .flat()
    .filter(([, , metric]) => metric);
  const truth = Object.fromEntries(keyed.map(([, value, metric]) => [metric, value * scale]));
  const wrong = hasMisprint ? pick(keyed) : undefined;
  if (wrong) wrong[1] = misprinted(wrong[1], random);

  const pages = [];
  const addPage = (width) => pages[pages.push(new Page({ font: 'embedded', width })) - 1];
  const cover = addPage();
  cover.text('Tallkotte Fastigheter AB (publ)', 40, 200, { size: 24 });
  cover.text('Delårsrapport januari–september 2025', 40, 240, { size: 16 });
  if (form.isUnitInSentence) cover.text(`Alla belopp redovisas i ${unitInWords} om inget annat anges.`, 40, 300);
  const cell = (value, label) =>
    (value < 0 && !(form.hasUnsignedCosts && /kostnader|administration|^Skatt/.test(label)) ? '–' : '') +
    Math.abs(value).toLocaleString('en').replaceAll(',', ' ');
  const rowsOf = (part, years) =>
    years[0][part].map(([label, value], at) => ({
      label,
      cells: value === undefined ? undefined : years.map((year) => cell(year[part][at][1], label)),
    }));
  const date = pick(DATES);
  const tableOf = (title, parts, years) => ({
    title,
    corner: form.isUnitInSentence ? '' : unit,
    headers: [2025, 2024].map((year) => [parts[0] === 'income' ? `jan–sep ${year}` : date(year)]),
    rows: parts.flatMap((part) => rowsOf(part, years)),
    leading: 1.9,
  });
  const [group, parent, whole] = [
    [now, before],
    [parentNow, parentBefore],
    ['assets', 'claims'],
  ];
  const owner = form.parent === 'none' ? '' : 'Koncernens ';

  addPage().table(tableOf(owner ? `${owner}resultaträkning` : 'Resultaträkning', ['income'], group), 40, 70, 480);
  const title = owner ? `${owner}balansräkning` : 'Balansräkning';
  const page = addPage(form.parent === 'beside' ? 900 : 595);
  const isSplit = form.isOverTwoPages && form.parent !== 'beside';
  page.table(tableOf(title, isSplit ? ['assets'] : whole, group), 40, 70, 380);
  if (isSplit) addPage().table(tableOf('', ['claims'], group), 40, 70, 380);
  if (form.parent !== 'none')
    (form.parent === 'beside' ? page : addPage()).table(
      tableOf('Moderbolagets balansräkning', whole, parent),
      form.parent === 'beside' ? 480 : 40,
      70,
      380,
    );
  if (form.isSpaced)
    for (const item of pages.flatMap(({ items }) => items))
      if (/^[A-ZÅÄÖ ]{9,}$/.test(item.text)) item.spacing = item.size * 0.14;
  return { pdf: await drawWithPdfkit(pages), truth, form, misprint: wrong?.[2] };
}
