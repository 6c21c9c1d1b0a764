// Ingest and search at two sizes, on the embedded database or on an empty DATABASE_URL. Usage: node bench/search.mjs [small large]
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { lexicalEmbedding } from '../dist/domain/library/lexical-embedding.js';
import { batches } from '../dist/domain/lists.js';
import { ingestDirectly } from '../dist/functions/run-directly.js';
import { createCollection, openLibrary } from '../dist/steps/library/collections.js';
import { nearestChunks, searchLibrary, searchSpace } from '../dist/steps/library/search.js';
import { storeFile } from '../dist/steps/read/files.js';
import { randomFrom } from '../scripts/fictional/random.mjs';
import { FULL_CACHE, isolated, machine, median, percentile, ratio, scratch, seconds } from './measure.mjs';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000];
const [CHUNKS_PER_DOCUMENT, TOPICS, ROUNDS, QUERIES_PER_ROUND, EXACT_QUERIES] = [500, 200, 5, 60, 200];

// Made-up prose: half of a paragraph's words are common to all, and half belong to its topic. Both follow Zipf's law.
const { next } = randomFrom(1);
const syllable = () => 'bdfghjklmnprstv'[Math.floor(next() * 15)] + 'aeiouy'[Math.floor(next() * 6)];
const vocabulary = (size) =>
  Array.from({ length: size }, () => Array.from({ length: 3 + Math.floor(next() * 2) }, syllable).join(''));
const [common, topics] = [vocabulary(20_000), Array.from({ length: TOPICS }, () => vocabulary(150))];
const zipf = (words) => words[Math.floor((words.length + 1) ** next()) - 1];
function paragraph(length) {
  const topic = topics[Math.floor(next() * TOPICS)];
  return Array.from({ length }, (_, index) => zipf(index % 2 ? common : topic)).join(' ');
}

const { DATABASE_URL } = process.env;
const queries = Array.from({ length: ROUNDS * QUERIES_PER_ROUND }, () => paragraph(8));

/** A collection of so many chunks. Each has an embedded database of its own, so that none evicts another's pages. */
async function build(size) {
  const services = createServices(parseSettings({ ...isolated(scratch()), DATABASE_URL, ...FULL_CACHE }));
  const collection = `bench_${size}`;
  await createCollection(services, { name: collection, chunking: 'paragraph' });
  const ingest = await seconds(async () => {
    for (let count = 0; count < size; count += CHUNKS_PER_DOCUMENT) {
      const text = Array.from({ length: CHUNKS_PER_DOCUMENT }, () => paragraph(50)).join('\n\n');
      const { error } = await ingestDirectly(services, { filename: `${count}.txt`, collection }, () =>
        storeFile(services, Buffer.from(text)),
      );
      if (error) throw new Error(error);
    }
  });
  return { services, collection, size, ingest, times: [] };
}

async function recall({ services, collection }) {
  const space = await searchSpace(services, await openLibrary(services, collection), {});
  let found = 0;
  for (const vector of queries.slice(0, EXACT_QUERIES).map(lexicalEmbedding)) {
    const exact = await nearestChunks(space, vector, 10, true);
    found += (await nearestChunks(space, vector, 10, false)).filter((id) => exact.includes(id)).length;
  }
  return found / (10 * EXACT_QUERIES);
}

async function indexShare({ services, collection }) {
  const sql = await services.db();
  const [{ hnsw, vectors }] = await sql`
    select (select pg_relation_size('library.' || indexname) from pg_indexes where tablename = ${collection} and indexdef like '%hnsw%') as hnsw,
      sum(pg_column_size(embedding)) as vectors from library.${sql(collection)}`;
  return ratio(hnsw, vectors);
}

const stores = [];
for (const size of SIZES) stores.push(await build(size));

// The sizes take turns, so that a change in the machine's speed falls on both. No store is asked the same thing twice.
for (const round of batches(queries, QUERIES_PER_ROUND)) {
  for (const { services, collection, times } of stores) {
    for (const query of round) times.push(1000 * (await seconds(() => searchLibrary(services, { query, collection }))));
  }
}

const rows = {};
for (const store of stores) {
  rows[store.size] = {
    'chunks/s': Math.round(store.size / store.ingest),
    'p50 ms': Math.round(median(store.times)),
    'p95 ms': Math.round(percentile(store.times, 0.95)),
    'index / full vectors': await indexShare(store),
    'recall@10': Number((await recall(store)).toFixed(3)),
  };
  await store.services.close();
}
console.log(
  `${DATABASE_URL ? 'PostgreSQL' : 'Embedded database'}; the built-in lexical vectors of made-up text; ${machine()}`,
);
console.table(rows);
const [small, large] = [stores[0].times, stores.at(-1).times];
console.log(
  `Search time, largest against smallest: p50 ${ratio(median(large), median(small))}, p95 ${ratio(percentile(large, 0.95), percentile(small, 0.95))}`,
);
