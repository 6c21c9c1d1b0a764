import type { Services } from '../../adapters/services.js';
import { says } from '../../domain/language/word-lists.js';
import { groupBy, maxBy, unique } from '../../domain/lists.js';
import type { ComparedCompany, ComparedFact, Comparison, StatementSheet } from '../../domain/mart/types.js';
import { VALUATIONS } from '../../domain/mart/measures.js';
import { type Basis, parsePeriod, quarterLabel } from '../../domain/periods.js';
import { type StatementLine, statementSheets } from '../../domain/mart/statement-sheets.js';
import { requireCompany } from '../companies/list.js';
import { monthsColumn, BRIEF } from './facts.js';
import { freshMarts } from './fresh.js';

type Valuation = { company_id: string; price_date: string; currency: string } & Record<string, number | null>;

const DEFINITION_PARTS = ['defined_net', 'defined_on_assets', 'defined_on_area', 'defined_with_others'];
const FALLBACK: Basis[] = ['quarter', 'ytd'];

/** Wordings always differ. Definitions do when they are built from different parts. */
const differ = (facts: ComparedFact[]): boolean =>
  unique(
    facts.flatMap(({ definition }) =>
      definition ? DEFINITION_PARTS.map((list) => says(definition, list)).join() : [],
    ),
  ).length > 1;

function valuationFacts(company: Omit<ComparedCompany, 'facts'>, valuation: Valuation | undefined): ComparedFact[] {
  return VALUATIONS.flatMap(({ key, unit }) => {
    const value = valuation?.[key];
    if (typeof value !== 'number') return [];
    const { company_id, period_end } = company;
    const nothing = {
      flags: [],
      definition: null,
      months: null,
      derived_yoy_change: null,
      derived_yoy_change_pct: null,
    };
    const [currency, price_date] = [unit === 'money' ? valuation!.currency : null, valuation!.price_date];
    return {
      company_id,
      company: company.company,
      period_end,
      metric: key,
      basis: 'instant',
      origin: 'derived',
      value,
      split_adjusted_value: value,
      currency,
      price_date,
      ...nothing,
    };
  });
}

/** Each company's latest report, or its report for a quarter. A flow that it lacks on the basis is given on another, and says so. */
export async function comparison(
  services: Services,
  period: string | undefined,
  basis: Basis = 'r12',
): Promise<Comparison> {
  const sql = await freshMarts(services);
  const quarter = period && quarterLabel(parsePeriod(period));
  const companies = await sql<Omit<ComparedCompany, 'facts'>[]>`
    select company_id, company, groups, max(period_end) as period_end
    from marts.companies join ${quarter ? sql`marts.company_quarter_metrics using (company_id, company)` : sql`raw.reports using (company_id)`}
    where ${quarter ? sql`quarter = ${quarter}` : sql`status = 'active' and period_end is not null`}
    group by company_id, company, groups order by company`;
  const wanted = () => sql`(company_id, period_end) in (
    select * from unnest(${companies.map(({ company_id }) => company_id)}::text[], ${companies.map(({ period_end }) => period_end)}::date[]))`;
  const facts = await sql<ComparedFact[]>`
    select ${sql(BRIEF)}, definition, ${monthsColumn(sql)} from marts.metric_facts where ${wanted()}`;
  const valuations = await sql<Valuation[]>`
    select distinct on (company_id) * from marts.valuation where ${wanted()} order by company_id, ${quarter ? sql`price_date` : sql`price_date desc`}`;
  const quarters = await sql<
    { quarter: string }[]
  >`select distinct quarter from marts.company_quarter_metrics order by 1 desc`;

  const byCompany = groupBy(facts, ({ company_id }) => company_id);
  // A full year is printed, where the same twelve months rolling are only derived.
  const isFullYear = (fact: ComparedFact) => basis === 'r12' && fact.basis === 'ytd' && fact.months === 12;
  const bestOf = (own: ComparedFact[]) =>
    maxBy(own, (fact) => (isFullYear(fact) ? 10 : fact.basis === basis ? 9 : FALLBACK.indexOf(fact.basis)))!;
  const rows = companies.map((company) => ({
    ...company,
    facts: [
      ...[...groupBy(byCompany.get(company.company_id) ?? [], ({ metric }) => metric).values()].map(bestOf),
      ...valuationFacts(
        company,
        valuations.find(({ company_id }) => company_id === company.company_id),
      ),
    ],
  }));
  const ratios = services.catalogue.metrics.filter(({ unit }) => unit === 'percent' || unit === 'multiple');
  return {
    quarters: quarters.map((row) => row.quarter),
    companies: rows,
    defined_differently: ratios
      .map(({ key }) => key)
      .filter((key) => differ(facts.filter(({ metric }) => metric === key))),
  };
}

/** A company's statements as reported, side by side over time. */
export async function statementsOf(
  services: Services,
  typed: string,
  basis: Basis = 'quarter',
): Promise<StatementSheet[]> {
  const sql = await freshMarts(services);
  const { id } = await requireCompany(sql, typed);
  return statementSheets(
    await sql<
      StatementLine[]
    >`select * from marts.statement_lines where company_id = ${id} and origin = 'reported' order by report_id`,
    basis,
  );
}
