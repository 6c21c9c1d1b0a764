import { writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { findMetric } from '../domain/catalogue.js';
import { formatValue } from '../domain/display/format.js';
import { reasonWording } from '../domain/language/reasons.js';
import type { Language } from '../domain/text.js';
import { candidatesFor, findReport, pageImage, reportFor, tableMarks } from '../steps/review/reports.js';
import { explainBreakdowns, kindsNamed, printBreakdowns } from './explain-breakdowns.js';
import { explainRow } from './explain-row.js';
import { print, printRows, printTable, tell } from './output.js';

export async function explain(
  services: Services,
  typedReport: string,
  second: string | undefined,
  third: string | undefined,
  options: { out?: string; all?: boolean; json?: boolean; language: Language },
): Promise<void> {
  if (second === undefined) return explainRow(services, typedReport, options);
  const reportWith = (key: string) =>
    third ? reportFor(services, typedReport, second, key) : findReport(services, typedReport);
  const typed = (third ?? second).trim().toLowerCase();
  const kinds = kindsNamed(typed);
  // "debt_maturity" is both a metric and a ladder.
  if (kinds.length && !services.catalogue.metrics.some(({ key }) => key === typed))
    return explainBreakdowns(services, await reportWith(typed), kinds, options);
  const metric = findMetric(services.catalogue, third ?? second);
  const report = await reportWith(metric.key);
  const { reasons } = services.catalogue;
  const all = await candidatesFor(await services.db(), reasons, report.id, metric.key);
  const candidates = all.filter(({ period_end }) => options.all ?? period_end === report.period_end);
  const why = reasonWording(reasons, options.language);
  const forPeople = candidates.map((candidate) => ({
    '#': candidate.ordinal,
    result: candidate.accepted ? `won (${[candidate.confidence, candidate.proof].filter(Boolean).join(', ')})` : 'lost',
    ...(options.all ? { period: candidate.period_end } : {}),
    basis: candidate.basis,
    value: formatValue(candidate.value, metric.unit, candidate.currency),
    page: candidate.page,
    printed: candidate.printed,
    label: candidate.label.slice(0, 48),
    why: [why.verdict(candidate), ...why.checks(candidate)].join('; '),
  }));
  printRows(
    candidates,
    options.json,
    `No number in the report was read as ${metric.key}. If it names the metric in other words, \`kvartal rows\` finds the row.`,
    forPeople,
  );

  for (const { sum, basis, period_end } of options.json ? [] : candidates.filter(({ accepted }) => accepted)) {
    if (!sum) continue;
    print(`\nThe sum that proves the figure for ${period_end}, ${basis}:`);
    printTable(
      sum.map(({ label, printed, sign, page }, at) => ({
        ' ': at === sum.length - 1 ? '=' : sign < 0 ? '−' : '+',
        row: label,
        printed,
        page,
      })),
    );
  }

  if (kinds.length && !options.json) await printBreakdowns(services, report, kinds, options);

  const [first] = candidates;
  if (!first) return;
  const onPage = candidates
    .filter(({ page }) => page === first.page)
    .map(({ box, accepted }) => ({ box, style: accepted ? ('chosen' as const) : ('candidate' as const) }));
  const file = options.out ?? `${report.id.slice(0, 8)}-${metric.key}-p${first.page}.png`;
  await writeWhole(
    file,
    await pageImage(services, report.id, first.page, [
      ...(await tableMarks(services, report.id, first.page)),
      ...onPage,
    ]),
  );
  tell(
    `Wrote ${file}: page ${first.page}, with tables in blue, the chosen figure in yellow and other candidates in violet.`,
  );
}
