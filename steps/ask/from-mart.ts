import type { Services } from '../../adapters/services.js';
import { LATEST, type Query } from '../../domain/figures/query.js';
import {
  type AskedFact,
  amountOf,
  comparableSets,
  holds,
  isDoubted,
  type Row,
  rowsFor,
} from '../../domain/ask/select.js';
import { changeText, periodText, readingText, rowText, WORDS } from '../../domain/ask/wording.js';
import type { Company } from '../../domain/companies.js';
import { formatValue } from '../../domain/display/format.js';
import { groupBy, median, sum, unique } from '../../domain/lists.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import type { Language } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { type Answer, type Citation, citationOfFact, notEnough } from './answer.js';
import { factsOf } from './facts.js';

type Aggregate = NonNullable<Query['aggregate']>;
type RowsOf = (key: string, change?: Query['change']) => Promise<Row[]>;

const AGGREGATES: Record<Aggregate, (values: number[]) => number> = {
  sum,
  median: (values) => median(values)!,
  mean: (values) => sum(values) / values.length,
};
const isUsable = (row: Row): boolean => !isDoubted(row) && amountOf(row) !== undefined;

function companiesFor({ companies, groups, excluded }: Query, known: Company[], loaded: Set<string>): Company[] {
  const isInGroup = (company: Company) =>
    groups.length ? company.groups.some((group) => groups.includes(group)) : companies.length === 0;
  const others = known.filter((company) => isInGroup(company) && company.status === 'active' && loaded.has(company.id));
  return unique([...companies.flatMap((id) => known.find((company) => company.id === id) ?? []), ...others]).filter(
    ({ id }) => !excluded.includes(id),
  );
}

/** The companies that pass every filter, and those for which it could be told. */
async function passing(query: Query, ids: string[], rowsOf: RowsOf): Promise<{ passed: string[]; judged: string[] }> {
  let [passed, judged] = [ids, ids];
  for (const filter of query.filters) {
    const rows = (await rowsOf(filter.measure, filter.is_change ? (query.change ?? 'year') : null)).filter(isUsable);
    const yardstick = rows.find(({ fact }) => fact.company_id === filter.company);
    const limit = filter.value ?? (yardstick && amountOf(yardstick));
    const currency = yardstick?.fact.currency ?? 'SEK';
    const comparable = rows.filter(
      ({ fact, base }) => limit !== undefined && (base ?? (fact.currency ?? currency) === currency),
    );
    judged = judged.filter((id) => comparable.some(({ fact }) => fact.company_id === id));
    passed = passed.filter((id) =>
      comparable.some((row) => row.fact.company_id === id && holds(amountOf(row)!, filter, limit!)),
    );
  }
  return { passed, judged };
}

function aggregateText(how: Aggregate, rows: Row[], measure: Measure, language: Language): string {
  const [words, { fact, base }] = [WORDS[language], rows[0]!];
  const value = Number(AGGREGATES[how](rows.map((row) => amountOf(row)!)).toFixed(2));
  const text = base ? changeText(value, measure, language) : formatValue(value, measure.unit, fact.currency, language);
  return `${words[how]}, ${measure.name[language]}: ${text} (${words.count}: ${rows.length})`;
}

/** Answers a query from the mart. Flagged figures are shown when asked for by company, and are never ranked, filtered or added. */
export async function answerFromMart(services: Services, asked: Query, language: Language): Promise<Answer> {
  const sql = await freshMarts(services);
  const words = WORDS[language];
  const measureOf = (key: string) => measuresOf(services.catalogue).find((measure) => measure.key === key)!;
  const loaded = new Set(
    (await sql<{ company_id: string }[]>`select distinct company_id from raw.reports`).map((row) => row.company_id),
  );
  const companies = companiesFor(asked, await allCompanies(sql), loaded);
  const ids = companies.map(({ id }) => id);
  const wanted = [...ids, ...asked.filters.flatMap(({ company }) => company ?? [])];
  const rowsOf: RowsOf = async (key, change = asked.change) => {
    const byCompany = groupBy<AskedFact, string>(await factsOf(sql, key, wanted), ({ company_id }) => company_id);
    return unique(wanted).flatMap((id) => rowsFor(byCompany.get(id) ?? [], measureOf(key), { ...asked, change }));
  };
  // "NRV" is often said of the figure per share, and many reports print no other.
  const orPerShare = async (key: string) =>
    measureOf(`${key}_per_share`) && asked.filters.length === 0 && (await factsOf(sql, key, ids)).length === 0
      ? `${key}_per_share`
      : key;
  const query = { ...asked, measures: await Promise.all(asked.measures.map(orPerShare)) };

  const { passed, judged } = await passing(query, ids, rowsOf);
  const isComparing = Boolean(query.order ?? query.aggregate ?? query.filters[0]);
  const [lines, notes, citations]: [string[], string[], Citation[]] = [[], [], []];
  let [found, shown] = [0, passed];
  for (const [at, key] of query.measures.entries()) {
    const measure = measureOf(key);
    const isFilterOnly = at > 0 && query.filters.some((filter) => filter.measure === key && !filter.is_change);
    const all = await rowsOf(key, isFilterOnly ? null : query.change);
    const rows = all.filter((row) => shown.includes(row.fact.company_id) && (!isComparing || isUsable(row)));
    const lacking = companies.filter(
      ({ id }) => !judged.includes(id) || (shown.includes(id) && !rows.some(({ fact }) => fact.company_id === id)),
    );
    const when = (query.periods.length ? query.periods : [LATEST])
      .map((period) => periodText(period, language))
      .join(', ');
    const missing = lacking.map(({ id, name }) =>
      loaded.has(id) ? `${words.noFigure} ${name}, ${measure.name[language]}, ${when}.` : `${words.noCompany} ${name}.`,
    );

    const order = at === 0 ? query.order : null;
    const sets = isComparing ? comparableSets(rows, measure) : [rows];
    const kept = sets.map((set) =>
      order
        ? set
            .toSorted((a, b) => (amountOf(a)! - amountOf(b)!) * (order === 'highest' ? -1 : 1))
            .slice(query.skip, query.limit ? query.skip + query.limit : undefined)
        : set,
    );
    for (const set of kept) {
      if (query.aggregate && set.length) lines.push(aggregateText(query.aggregate, set, measure, language));
      for (const [place, row] of set.entries()) {
        const cited = [row.fact, row.base].flatMap((fact) =>
          fact?.report_id ? `[${citations.push(citationOfFact(fact))}]` : [],
        );
        lines.push(
          [order && `${query.skip + place + 1}.`, rowText(row, measure, language), ...cited].filter(Boolean).join(' '),
        );
      }
    }
    const isPlainList = !isComparing && !query.series && query.companies.length === 0 && query.periods.length < 2;
    const [commonest = []] = comparableSets(rows.filter(isUsable), measure);
    if (isPlainList && commonest.length > 2)
      lines.push(...(['median', 'mean'] as const).map((how) => aggregateText(how, commonest, measure, language)));
    if (query.companies.length) lines.push(...missing);
    else if (lacking.length && rows.length)
      notes.push(`${words.leftOut} ${lacking.map(({ name }) => name).join(', ')}.`);
    else if (lacking.length === companies.length) lines.push(`${words.noFigure} ${measure.name[language]}, ${when}.`);
    found += kept.flat().length;
    if (order) shown = kept.flat().map(({ fact }) => fact.company_id);
  }
  const isFiltered = query.filters.length > 0 && judged.length > 0;
  if (isFiltered)
    lines.push(passed.length ? `${words.matching} ${passed.length} ${words.of} ${judged.length}.` : words.noneMatch);
  lines.push(readingText(query, measureOf, language));
  const answer =
    found || (isFiltered && passed.length === 0)
      ? { answer: lines.join('\n'), answered: true, citations }
      : notEnough(language, unique(lines).join(' '));
  return { ...answer, notes, query };
}
