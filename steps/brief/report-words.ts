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
  const earlier = previous ? await commitmentsOf(mart, { companies, periodEnd: previous }) : [];
  const excerpts = await mart.sql<Excerpt[]>`
    select topic, metrics, quote, page, box from raw.excerpts where report_id = ${reportId} order by ordinal`;
  return {
    commitments: await commitmentsOf(mart, { companies, periodEnd: end }),
    past_guidance: earlier.filter(
      (own) => own.kind === 'guidance' && own.for_period_end === end && own.outcome !== null,
    ),
    ratings: await ratingsOf(mart, { companies, periodEnd: end }),
    excerpts: [...excerpts],
  };
}
