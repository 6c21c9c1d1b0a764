import type { Services } from '../../adapters/services.js';
import type { Metric } from '../../domain/catalogue.js';
import { formatValue } from '../../domain/format.js';
import type { Intent } from '../../domain/library/questions.js';
import { groupBy } from '../../domain/lists.js';
import type { Fact } from '../../domain/mart-types.js';
import { quarterLabel } from '../../domain/periods.js';
import { freshMarts } from '../mart/fresh.js';
import { type Answer, type Citation, notEnough } from './answer.js';

const WORDS = {
  en: {
    ytd: 'year to date',
    r12: 'rolling 12 months',
    page: 'page',
    derived: 'derived',
    comparative: 'a comparative figure',
    corrected: 'corrected by an analyst',
    none: 'The mart has no',
  },
  sv: {
    ytd: 'ackumulerat',
    r12: 'rullande 12 månader',
    page: 'sida',
    derived: 'beräknad',
    comparative: 'jämförelsetal',
    corrected: 'rättad av analytiker',
    none: 'Databasen saknar',
  },
};

/** The facts asked for. Without a period it is each company's latest, and without a basis a flow's quarter, else its year to date. */
async function factsFor(
  services: Services,
  metric: Metric,
  { companies, periods, basis, isHistory }: Intent,
): Promise<Fact[]> {
  const sql = await freshMarts(services);
  const bases =
    metric.kind === 'balance' ? ['instant'] : basis ? [basis] : isHistory ? ['quarter'] : ['quarter', 'ytd', 'r12'];
  const [ids, quarters] = [companies.map(({ id }) => id), periods.map(quarterLabel).sort()];
  const isEvery = isHistory && companies.length > 0;
  return sql<Fact[]>`
    select distinct on (company_id ${quarters.length || isEvery ? sql`, period_end` : sql``}) * from marts.metric_facts
    where metric = ${metric.key} and basis = any (${bases}::text[])
      ${ids.length ? sql`and company_id = any (${ids}::text[])` : sql``}
      ${quarters.length === 0 ? sql`` : isEvery && quarters.length === 1 ? sql`and quarter >= ${`${quarters[0]!.slice(0, 4)}Q1`}` : sql`and quarter = any (${quarters}::text[])`}
    order by company_id, period_end desc, array_position(${bases}::text[], basis)`;
}

const fileName = (source: string): string => source.split(/[/\\]/).at(-1)!;

/** Answers from the mart, through parameterised queries alone. */
export async function answerFromMart(services: Services, intent: Intent): Promise<Answer> {
  const { language, ranking, companies, periods } = intent;
  const words = WORDS[language];
  const [lines, citations]: [string[], Citation[]] = [[], []];
  let found = 0;
  for (const metric of intent.metrics) {
    const facts = await factsFor(services, metric, intent);
    found += facts.length;
    const without = companies
      .filter(({ id }) => !facts.some(({ company_id }) => company_id === id))
      .map(({ name }) => name);
    if (without.length || facts.length === 0)
      lines.push(
        `${words.none} ${metric.name[language]}: ${[...without, ...periods.map(quarterLabel)].join(', ') || '–'}.`,
      );
    // Amounts in different currencies or for different spans are ranked apart.
    for (const comparable of groupBy(facts, ({ currency, basis }) => `${currency} ${basis}`).values()) {
      if (ranking) comparable.sort((a, b) => (ranking === 'highest' ? b.value - a.value : a.value - b.value));
      comparable.forEach((fact, index) => {
        const period = [fact.quarter, fact.basis === 'ytd' || fact.basis === 'r12' ? words[fact.basis] : '']
          .join(' ')
          .trim();
        const source = [fact.origin === 'reported' ? '' : words[fact.origin], fact.page && `${words.page} ${fact.page}`]
          .filter(Boolean)
          .join(', ');
        if (fact.report_id)
          citations.push({
            file: fileName(fact.report!),
            page: fact.page,
            section: null,
            quote: `${fact.label} ${fact.printed}`,
            file_id: fact.report_id,
            is_pdf: true,
            box: fact.box,
          });
        const value = formatValue(fact.value, metric.unit, fact.currency, language);
        lines.push(
          `${ranking ? `${index + 1}. ` : ''}${fact.company}, ${metric.name[language]}, ${period}: ${value} (${source})${fact.report_id ? ` [${citations.length}]` : ''}`,
        );
      });
    }
  }
  return found ? { answer: lines.join('\n'), answered: true, citations } : notEnough(language, lines.join(' '));
}
