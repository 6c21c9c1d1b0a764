// The segments, ladders and tenants of a made-up report. Their members add up to the figures of its statements.
import { randomFrom } from './random.mjs';
import { MARGIN } from './report.mjs';
import { isoDate, monthName, yearOf } from './wording.mjs';

const BUCKETS = 6;
const TENANT_SHARES = [0.081, 0.056, 0.043, 0.031, 0.024];

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Divides an amount by weights, into parts that still add up when they are printed. */
function divide({ style }, amount, weights) {
  const step = style.scale / 10 ** style.moneyDecimals;
  const parts = weights.slice(1).map((weight) => Math.round((amount * weight) / sum(weights) / step) * step);
  return [amount - sum(parts), ...parts];
}

/** Weights that a company keeps from quarter to quarter, give or take a little. */
function weightsOf(seed, end, count) {
  const [lasting, passing] = [randomFrom(seed), randomFrom(seed * 7919 + end)];
  return Array.from({ length: count }, () => lasting.between(1, 3) * passing.between(0.97, 1.03));
}

/** Columns are `[header, cells]`, each with its total last. */
const tableOf = (report, title, corner, labels, columns) => ({
  title,
  corner,
  headers: columns.map(([header]) => [header]),
  rows: [...labels, report.say('Totalt', 'Total')].map((label, at) => ({
    label,
    cells: columns.map(([, cells]) => cells[at]),
    bold: at === labels.length,
  })),
});

const amounts = (report, parts) => [...parts, sum(parts)].map((part) => (part ? report.money(part) : '–'));
const shares = (report, parts) => [...parts, sum(parts)].map((part) => report.number((100 * part) / sum(parts), 1));

function segments(report, { seed, segments: names, segmentsInColumns }) {
  const { end, intoYear, style } = report;
  const now = report.accounts(end, intoYear);
  const columns = ['rental_income', 'net_operating_income', 'property_value'].map((key, at) => [
    report.name(key),
    amounts(report, divide(report, now[key], weightsOf(seed, end + at * 100, names.length))),
  ]);
  const span = `${monthName(end - intoYear + 1, style.language)}–${monthName(end, style.language)} ${yearOf(end)}`;
  const title = `${report.say('Segment', 'Segments')}, ${span}`;
  if (!segmentsInColumns) return tableOf(report, title, style.moneyUnit, names, columns);
  const headers = [...names, report.say('Koncernen', 'Group')].map((name) => [name]);
  return { title, corner: style.moneyUnit, headers, rows: columns.map(([label, cells]) => ({ label, cells })) };
}

function bucketsOf(report, calendarYears) {
  const first = yearOf(report.end + 1);
  return Array.from({ length: BUCKETS }, (_, at) => {
    if (calendarYears) return at === BUCKETS - 1 ? `${first + at}+` : String(first + at);
    return `${at === BUCKETS - 1 ? `> ${at}` : `${at}–${at + 1}`} ${report.say('år', 'years')}`;
  });
}

function debtLadder(report, { seed, calendarYears }) {
  const debt = report.accounts(report.end).interest_bearing_debt;
  const drawn = divide(report, debt, weightsOf(seed + 10, report.end, BUCKETS));
  const unused = divide(report, debt, [8, 0, 1, 1, 0, 0, 0]).slice(1);
  const title = `${report.say('Kapitalbindning', 'Debt maturity structure')} ${isoDate(report.end)}`;
  return tableOf(report, title, report.style.moneyUnit, bucketsOf(report, calendarYears), [
    [
      report.say('Kreditavtal', 'Credit agreements'),
      amounts(
        report,
        drawn.map((part, at) => part + unused[at]),
      ),
    ],
    [report.say('Utnyttjat', 'Utilised'), amounts(report, drawn)],
    [report.say('Outnyttjat', 'Unutilised'), amounts(report, unused)],
  ]);
}

function interestLadder(report, { seed, calendarYears }) {
  const { interest_bearing_debt: debt, average_interest_rate: rate } = report.accounts(report.end);
  const [floating, ...fixed] = weightsOf(seed + 20, report.end, BUCKETS);
  const parts = divide(report, debt, [floating * 2.5, ...fixed]);
  // The first bucket carries the margins of all floating loans.
  const fixedRates = fixed.map((_, at) => rate - 0.9 + at * 0.1);
  const firstRate = (rate * debt - sum(fixedRates.map((own, at) => own * parts[at + 1]))) / parts[0];
  const title = `${report.say('Räntebindning', 'Interest rate maturity structure')} ${isoDate(report.end)}`;
  return tableOf(report, title, report.style.moneyUnit, bucketsOf(report, calendarYears), [
    [report.say('Belopp', 'Amount'), amounts(report, parts)],
    [report.say('Ränta, %', 'Interest, %'), [firstRate, ...fixedRates, rate].map((own) => report.number(own, 1))],
  ]);
}

/** The rent of the leases in force, to the digit that is printed. */
const contractedRent = (report) => divide(report, report.accounts(report.end).rental_income * 8, [1, 1])[1];

function leaseLadder(report, { seed }) {
  const weights = weightsOf(seed + 30, report.end, BUCKETS);
  const counts = weights.map((weight) => Math.round(weight * 40));
  const parts = divide(report, contractedRent(report), weights);
  return tableOf(report, report.say('Kontraktsförfall', 'Lease maturity structure'), '', bucketsOf(report, true), [
    [report.say('Antal avtal', 'Number of leases'), [...counts, sum(counts)].map((count) => report.number(count, 0))],
    [`${report.say('Årshyra', 'Annual rent')}, ${report.style.moneyUnit}`, amounts(report, parts)],
  ]);
}

function tenants(report, { tenants: names }) {
  const [others, ...largest] = divide(report, contractedRent(report), [1 - sum(TENANT_SHARES), ...TENANT_SHARES]);
  const labels = [...names, report.say('Övriga hyresgäster', 'Other tenants')];
  return tableOf(report, report.say('Största hyresgäster', 'Largest tenants'), '', labels, [
    [`${report.say('Årshyra', 'Annual rent')}, ${report.style.moneyUnit}`, amounts(report, [...largest, others])],
    [report.say('Andel, %', 'Share, %'), shares(report, [...largest, others])],
  ]);
}

/** Adds a page of breakdowns to a report. A landlord with no `tenants` lets homes, and has no ladder of leases either. */
export function addBreakdowns(report, options) {
  const page = report.addPage({ landscape: false });
  const makers = [segments, debtLadder, interestLadder, ...(options.tenants ? [leaseLadder, tenants] : [])];
  makers.reduce((y, make) => page.table({ ...make(report, options), leading: 1.4 }, MARGIN, y, 470), 60);
}
