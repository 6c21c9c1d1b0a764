import type { Services } from '../../adapters/services.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { type FactKey, factIdOf, slotOf } from '../../domain/figures/fact-id.js';
import { withSigns } from '../../domain/figures/inputs.js';
import { isSeriesId } from '../../domain/figures/printed-rows.js';
import { hasCurrency } from '../../domain/mart/recipes.js';
import type { Correction, StoredCandidate } from '../../domain/mart/types.js';
import { requireCompany } from '../companies/list.js';
import { memberMeasuresOf } from '../figures/breakdowns.js';
import { sourcesOf } from '../figures/sources.js';
import { type Mart, openMart } from '../mart/open.js';
import { seriesEvidence } from '../series/evidence.js';
import { isAbout } from './keys.js';
import { isPlainlyOther } from './reports.js';

/** Every candidate that any report has for a figure of the group, those of `reportId` first. */
const candidatesAt = ({ sql, catalogue }: Mart, key: FactKey, reportId: string) => sql<StoredCandidate[]>`
  select candidates.* from raw.reports join raw.candidates on report_id = reports.id
  where company_id = ${key.company_id} and metric = ${key.metric} and candidates.period_end = ${key.period_end}
    and coalesce(basis, ${key.basis}) = ${key.basis}
  order by report_id = ${reportId} desc, accepted desc, reports.period_end, ${isPlainlyOther(sql, catalogue.reasons)}, page, ordinal`;

async function whyUnderived({ sql, relation }: Mart, key: FactKey) {
  if (key.basis !== 'quarter' || key.breakdown) return undefined;
  const [underived] = await sql<{ reason: string; reason_code: string }[]>`
    select reason, reason_code from ${relation('underived_quarters')}
    where (company_id, period_end, metric) = (${key.company_id}, ${key.period_end}::date, ${key.metric})`;
  return underived;
}

async function nearestCurrency({ sql }: Mart, { company_id, period_end }: FactKey): Promise<string | undefined> {
  const [report] = await sql<{ currency: string }[]>`
    select currency from raw.reports where company_id = ${company_id} order by abs(period_end - ${period_end}::date) limit 1`;
  return report?.currency;
}

/** A fact of any kind with its inputs, its rivals in the reports, and the decisions about it. */
export async function evidenceFor(services: Services, asked: FactKey): Promise<Evidence> {
  if (isSeriesId(asked.metric)) return seriesEvidence(services, asked);
  const mart = await openMart(services);
  const company = await requireCompany(mart.sql, asked.company_id);
  const key = { ...asked, company_id: company.id };
  const { fact, inputs, ...shown } = await sourcesOf(mart, key);
  const measure = memberMeasuresOf(services).find((own) => own.key === key.metric);
  const isAmount = measure && hasCurrency(measure) && !measure.stands_in;
  const underived = await whyUnderived(mart, key);
  const gap = shown.cell?.value === null ? shown.cell : undefined;
  return {
    ...slotOf(key),
    company: company.name,
    fact,
    currency: isAmount ? (fact?.currency ?? (await nearestCurrency(mart, key)) ?? company.currency ?? 'SEK') : null,
    ...shown,
    inputs: withSigns(key, inputs),
    withheld_because: underived?.reason ?? gap?.because?.en ?? null,
    candidates: key.breakdown ? [] : await candidatesAt(mart, key, fact?.report_id ?? ''),
    corrections: await mart.sql<
      Correction[]
    >`select * from raw.decisions where ${isAbout(mart.sql, key)} order by created_at desc`,
    fact_id: fact?.fact_id ?? factIdOf(key),
    withheld_code: underived?.reason_code ?? gap?.because_code ?? null,
  };
}
