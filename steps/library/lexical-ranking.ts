import type { Catalogue } from '../../domain/catalogue.js';
import { bearingOn, bm25, type Concept, type Counted, statisticsOf } from '../../domain/library/bm25.js';
import { groupBy, sum, unique } from '../../domain/lists.js';
import type { Library } from './collections.js';
import { conceptsOf } from './query-concepts.js';
import type { SearchSpace } from './search-space.js';

interface Match extends Counted {
  id: string;
  document_id: string;
  /** Its page, or what stands for one. */
  place: string;
}

export interface Ranked {
  id: string;
  document_id: string;
  /** Its score as a share of the best one's. */
  strength: number;
  /** The same, without what its page lends it. */
  ownStrength: number;
  bears: boolean;
}

const FIRST_ROUND = 1500;
const MAX_MATCHES = 8000;
const PAGE_WEIGHT = 2;

/** The terms that pick candidates, rarest first, in rounds that each reach four times as many chunks as the last. */
function pickingRounds(concepts: Concept[], frequencies: Map<string, number>): string[][] {
  const ways = concepts.flat().map(({ terms, weight }) => ({
    term: terms.toSorted((a, b) => frequencies.get(a)! - frequencies.get(b)!)[0]!,
    weight,
  }));
  const ranked = unique(
    ways
      .sort((a, b) => frequencies.get(a.term)! / a.weight ** 4 - frequencies.get(b.term)! / b.weight ** 4)
      .map(({ term }) => term),
  );
  const rounds: string[][] = [];
  let budget = 0;
  for (const term of ranked) {
    const frequency = frequencies.get(term)!;
    if (frequency > budget) {
      budget = FIRST_ROUND * 4 ** rounds.length;
      rounds.push([]);
    }
    budget -= frequency;
    rounds.at(-1)!.push(term);
  }
  return rounds;
}

/** The chunks that hold one of the `picking` terms, with their counts of all the `terms`. */
async function matchesOf({ library, where }: SearchSpace, picking: string[], terms: string[]): Promise<Match[]> {
  const { sql } = library;
  const rows = await sql<(Omit<Match, 'counts'> & { counts: Record<string, number> })[]>`
    select id, document_id, concat(document_id, ' ', coalesce(page::text, section, (chunk_index / 8)::text)) as place, term_count as length,
      (select jsonb_object_agg(term, own -> term) from unnest(${terms}::text[]) as term where own ? term) as counts
    from (select id, document_id, page, section, chunk_index, term_count, terms || '{}' as own from ${sql(library.chunks)}
      where terms ?| ${picking}::text[] and ${where(sql)} limit ${MAX_MATCHES}) as matching`;
  return rows.map((row) => ({ ...row, counts: new Map(Object.entries(row.counts)) }));
}

/** Chunks by their own BM25 and that of their whole page, since an answer is often spread over one. One `bears` if it shares a rare word with the query. */
export async function lexicalRanking(
  catalogue: Catalogue,
  space: SearchSpace,
  query: string,
  wanted: number,
): Promise<Ranked[]> {
  const { library, isSmall, size, termCount } = space;
  const { concepts, subjects, frequencies } = await conceptsOf(library, catalogue, query, space.company);
  const terms = unique(concepts.flat().flatMap((way) => way.terms));
  // In a large set, common terms pick candidates only when the rare ones, or a filter, leave too few.
  const found = new Map<string, Match>();
  for (const picking of isSmall ? [terms] : pickingRounds(concepts, frequencies)) {
    for (const match of await matchesOf(space, picking, terms)) found.set(match.id, match);
    if (found.size >= wanted) break;
  }
  const chunks = [...found.values()];
  // Within one document, its own common words are the ones that tell least.
  const statistics = isSmall ? statisticsOf(chunks, size, termCount) : await collectionStatistics(library, frequencies);
  const byChunk = chunks
    .map((chunk) => ({ ...chunk, score: bm25(chunk, concepts, statistics) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);

  const pages = [...groupBy(byChunk, ({ place }) => place).values()].map((own) => {
    const counts = new Map<string, number>();
    for (const [term, count] of own.flatMap((chunk) => [...chunk.counts]))
      counts.set(term, (counts.get(term) ?? 0) + count);
    return { own, counts, length: sum(own.map(({ length }) => length)) };
  });
  const averageLength = sum(pages.map(({ length }) => length)) / pages.length;
  const bears = bearingOn(subjects, statistics);
  const scored = pages.flatMap((page) => {
    const ofPage = bm25(page, concepts, { ...statistics, averageLength });
    // A page lends its score in full only to its best chunk, so that one page cannot fill the list.
    return page.own.map((chunk, rank) => ({ chunk, score: chunk.score + (PAGE_WEIGHT * ofPage) / (rank + 1) }));
  });
  scored.sort((a, b) => b.score - a.score);
  return scored.map(({ chunk, score }) => ({
    id: chunk.id,
    document_id: chunk.document_id,
    strength: score / scored[0]!.score,
    ownStrength: chunk.score / byChunk[0]!.score,
    bears: bears(chunk),
  }));
}

async function collectionStatistics({ sql, documents }: Library, frequencies: Map<string, number>) {
  const [row] = await sql<
    { size: number; length: number }[]
  >`select sum(chunk_count) as size, sum(term_count) as length from ${sql(documents)}`;
  return { size: row!.size, averageLength: row!.length / row!.size, frequencies };
}
