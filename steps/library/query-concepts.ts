import { z } from 'zod';
import { packagePath } from '../../adapters/paths.js';
import { readYaml } from '../../adapters/seeds.js';
import type { Catalogue, Metric } from '../../domain/catalogue.js';
import type { Concept, Subjects } from '../../domain/library/bm25.js';
import { metricsIn } from '../../domain/library/mentions.js';
import {
  compoundSplits,
  namesSubject,
  searchWords,
  stemIn,
  stemsOfWord,
  withoutQuestionPhrases,
} from '../../domain/library/terms.js';
import { maxBy, once, unique } from '../../domain/lists.js';
import type { Library } from './collections.js';

const WEIGHTS = { compound: 0.7, part: 0.4, synonym: 0.55, metric: 0.8 };
const MAX_QUERY_WORDS = 40;
const MAX_RELATIVES = 12;
const MIN_STEM = 5;

const synonymGroups = once(() =>
  readYaml(packagePath('seeds/search_synonyms.yml'), z.array(z.string())).map((line) =>
    line
      .split(', ')
      .map(searchWords)
      .filter((words) => words.length),
  ),
);

const synonymStems = once(
  () =>
    new Set(
      synonymGroups()
        .flat(2)
        .map((word) => stemIn(word, 'sv')),
    ),
);

/** The parts of a Swedish compound that have synonyms, so that it can be found in an English text too. */
function knownParts(word: string): string[] {
  const isKnown = (part: string) => synonymStems().has(stemIn(part, 'sv'));
  if (isKnown(word) || word.length < 9) return [];
  const splits = compoundSplits(word).map((halves) => halves.filter(isKnown));
  return maxBy(splits, (halves) => halves.length * 100 + halves.join('').length) ?? [];
}

/** A phrase as terms, once in each language. */
const waysOf = (words: string[], weight: number): Concept =>
  unique((['sv', 'en'] as const).map((language) => words.map((word) => stemIn(word, language)).join(' '))).map(
    (terms) => ({ terms: terms.split(' '), weight }),
  );

/** A metric's names, and the single words that its seed accepts as labels. */
function waysOfMetric({ name, labels }: Metric): Concept {
  const phrases = [
    name.sv,
    name.en,
    name.en.replace(/ ratio| rate$/, ''),
    ...labels.filter((label) => !label.includes(' ')).flatMap((label) => label.split('|')),
  ];
  return phrases.flatMap((phrase) => waysOf(searchWords(phrase), WEIGHTS.metric));
}

/** For each stem, the indexed terms that begin or end with it: the Swedish compounds it is part of. */
async function relativesOf({ sql, terms }: Library, stems: string[]): Promise<{ stem: string; term: string }[]> {
  return sql<{ stem: string; term: string }[]>`
    select stem, term
    from unnest(${stems.filter((stem) => stem.length >= MIN_STEM && !/\d/.test(stem))}::text[]) as stem,
      lateral (
        (select term from ${sql(terms)} where term > stem collate "C" and term < (stem || '~') collate "C" order by chunks desc limit ${MAX_RELATIVES})
        union
        (select term from ${sql(terms)} where reverse(term) > reverse(stem) collate "C" and reverse(term) < (reverse(stem) || '~') collate "C"
          and length(term) >= length(stem) + 3 order by chunks desc limit ${MAX_RELATIVES})
      ) as related`;
}

/** What a query asks for, with the other ways to say it, and how many chunks hold each term. */
export async function conceptsOf(
  library: Library,
  catalogue: Catalogue,
  query: string,
  company = '',
): Promise<{ concepts: Concept[]; subjects: Subjects; frequencies: Map<string, number> }> {
  const ownName = searchWords(company).flatMap((word) => [word, `${word}s`]);
  const given = unique(searchWords(query)).slice(0, MAX_QUERY_WORDS);
  const telling = searchWords(withoutQuestionPhrases(query)).filter(
    (word) => given.includes(word) && !ownName.includes(word),
  );
  const whole = telling.length ? unique(telling) : given;
  const parts = whole.flatMap(knownParts).filter((part) => !whole.includes(part));
  const words = [...whole, ...parts];
  const stems = words.flatMap(stemsOfWord);
  const isAsked = (phrase: string[]) => phrase.every((word) => stemsOfWord(word).some((stem) => stems.includes(stem)));
  const relatives = await relativesOf(library, stems);

  const ofWords = words.map((word): Concept => {
    const own = stemsOfWord(word);
    const isIn = (phrase: string[]) =>
      isAsked(phrase) && phrase.some((other) => stemsOfWord(other).some((stem) => own.includes(stem)));
    const synonyms = synonymGroups()
      .filter((group) => group.some(isIn))
      .flat()
      .filter((phrase) => !isAsked(phrase));
    const splits = compoundSplits(word).map((halves) => halves.map((half) => stemIn(half, 'sv')));
    return [
      ...own.map((stem) => ({ terms: [stem], weight: 1 })),
      ...relatives
        .filter(({ stem }) => own.includes(stem))
        .map(({ term }) => ({ terms: [term], weight: WEIGHTS.compound })),
      ...splits.map((terms) => ({ terms, weight: WEIGHTS.compound })),
      ...synonyms.flatMap((phrase) => waysOf(phrase, WEIGHTS.synonym)),
    ];
  });
  const weighed = ofWords.map((ways, index) =>
    index < whole.length ? ways : ways.map((way) => ({ ...way, weight: way.weight * WEIGHTS.compound })),
  );
  const concepts = [...weighed, ...metricsIn(query, catalogue).map(waysOfMetric)];

  const { sql, terms } = library;
  const wanted = unique(concepts.flat().flatMap((way) => way.terms));
  const rows = await sql<
    { term: string; chunks: number }[]
  >`select term, chunks from ${sql(terms)} where term = any (${wanted}::text[]) and chunks > 0`;
  const frequencies = new Map(rows.map(({ term, chunks }) => [term, chunks]));
  const known = concepts.map((ways) => ways.filter((way) => way.terms.every((term) => frequencies.has(term))));
  // A compound that occurs whole nowhere is at least related to each of its parts.
  const withParts = known.map((ways) => [
    ...ways,
    ...ways
      .filter((way) => way.weight === WEIGHTS.compound && way.terms.length === 2)
      .flatMap((way) => way.terms.map((term) => ({ terms: [term], weight: WEIGHTS.part }))),
  ]);
  const subjects = {
    words: known.filter((_, index) => index < words.length && namesSubject(words[index]!)),
    metrics: known.slice(words.length),
  };
  return { concepts: withParts.filter((ways) => ways.length), subjects, frequencies };
}
