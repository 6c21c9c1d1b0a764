// Ingest and search at two sizes, on the embedded database or on an empty DATABASE_URL. Usage: node bench/search.mjs [small large]
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { lexicalEmbedding } from '../dist/domain/lexical-embedding.js';
import { ingestDirectly } from '../dist/functions/run-directly.js';
import { createCollection, openLibrary } from '../dist/steps/library/collections.js';
import { nearestChunks, searchLibrary, searchSpace } from '../dist/steps/library/search.js';
import { storeFile } from '../dist/steps/read/files.js';
import { randomFrom } from '../scripts/fictional/random.mjs';
import { isolated, machine, median, percentile, ratio, scratch, seconds } from './measure.mjs';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000];
const [CHUNKS_PER_DOCUMENT, TOPICS, QUERIES, EXACT_QUERIES] = [500, 200, 100, 30];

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
const services = createServices(parseSettings({ ...isolated(scratch()), DATABASE_URL }));
const sql = await services.db();
await createCollection(services, { name: 'bench', chunking: 'paragraph' });
const library = await openLibrary(services, 'bench');
const queries = Array.from({ length: QUERIES }, () => paragraph(8));

async function grow(from, to) {
  for (let count = from; count < to; count += CHUNKS_PER_DOCUMENT) {
    const text = Array.from({ length: CHUNKS_PER_DOCUMENT }, () => paragraph(50)).join('\n\n');
    const { error } = await ingestDirectly(services, { filename: `${count}.txt`, collection: 'bench' }, () =>
      storeFile(services, Buffer.from(text)),
    );
    if (error) throw new Error(error);
  }
}

async function recall() {
  const space = await searchSpace(services, library, {});
  let found = 0;
  for (const vector of queries.slice(0, EXACT_QUERIES).map(lexicalEmbedding)) {
    const exact = await nearestChunks(space, vector, 10, true);
    found += (await nearestChunks(space, vector, 10, false)).filter((id) => exact.includes(id)).length;
  }
  return found / (10 * EXACT_QUERIES);
}

const rows = {};
for (const [index, size] of SIZES.entries()) {
  const from = SIZES[index - 1] ?? 0;
  const ingest = await seconds(() => grow(from, size));
  const times = [];
  for (const query of queries)
    times.push(1000 * (await seconds(() => searchLibrary(services, { query, collection: 'bench' }))));
  const [{ hnsw, vectors }] = await sql`
    select (select pg_relation_size('library.' || indexname) from pg_indexes where tablename = 'bench' and indexdef like '%hnsw%') as hnsw,
      sum(pg_column_size(embedding)) as vectors from library.bench`;
  rows[size] = {
    'chunks/s': Math.round((size - from) / ingest),
    'p50 ms': Math.round(median(times)),
    'p95 ms': Math.round(percentile(times, 0.95)),
    'index / full vectors': ratio(hnsw, vectors),
    'recall@10': Number((await recall()).toFixed(3)),
  };
}
console.log(
  `${DATABASE_URL ? 'PostgreSQL' : 'Embedded database'}; the built-in lexical vectors of made-up text; ${machine()}`,
);
console.table(rows);
console.log(`Search time, largest against smallest: ${ratio(rows[SIZES.at(-1)]['p50 ms'], rows[SIZES[0]]['p50 ms'])}`);
await services.close();
