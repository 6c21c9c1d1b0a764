import type { Brief } from '../../domain/brief/brief.js';
import type { Excerpt } from '../../domain/commitments/types.js';
import { commitmentsOf, ratingsOf } from '../commitments/load.js';
import type { Mart } from '../mart/open.js';

/** What a report promises and says of itself, and what the one before it foresaw for its period. */
export async function reportWords(
  mart: Mart,
  companyId: string,
  reportId: string,
  { end, previous }: { end: string; previous?: string },
): Promise<Pick<Brief, 'commitments' | 'past_guidance' | 'ratings' | 'excerpts'>> {
  const companies = [companyId];
  const [all, ratings, excerpts] = await Promise.all([
    commitmentsOf(mart, { companies, from: previous, periodEnd: end }),
    ratingsOf(mart, { companies, periodEnd: end }),
    mart.sql<Excerpt[]>`
      select topic, metrics, quote, page, box from raw.excerpts where report_id = ${reportId} order by ordinal`,
  ]);
  const of = (day: string | undefined) => all.filter(({ period_end }) => period_end === day);
  return {
    commitments: of(end),
    past_guidance: of(previous).filter(
      (own) => own.kind === 'guidance' && own.for_period_end === end && own.outcome !== null,
    ),
    ratings,
    excerpts: [...excerpts],
  };
}
