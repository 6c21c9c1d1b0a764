// @module-tag long
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ingestDirectly } from '../../../functions/run-directly.js';
import { createCollection, openLibrary } from '../../../steps/library/collections.js';
import { nearestChunks, searchLibrary, searchSpace } from '../../../steps/library/search.js';
import { lexicalEmbedding } from '../../../domain/library/lexical-embedding.js';
import { storeFile } from '../../../steps/read/files.js';
import { openAi } from '../../support/servers.ts';
import { fileWith, kvartal, newDatabase, newServices, newStore, query } from '../../support/store.ts';

const paragraphs = (count, words) => Array.from({ length: count }, (_, index) => `${words} ${index}.`).join('\n\n');
const ingest = (services, filename, text, more) =>
  ingestDirectly(services, { filename, ...more }, () => storeFile(services, Buffer.from(text)));

test('a collection is a plain table: re-ingesting changes nothing, a changed file replaces its chunks, and one can be removed', async () => {
  const endpoint = await openAi(undefined, { dimensions: 64 });
  const [env, file] = [await newStore(), fileWith('anteckning.txt', 'Första stycket.\n\nAndra stycket.')];
  await kvartal(
    env,
    'collections',
    'add',
    'memos',
    '--schema',
    'team',
    '--chunking',
    'paragraph',
    '--embedding-model',
    'own',
    '--embedding-url',
    `${endpoint.url}/v1`,
    '--meta',
    'deskName=nordic',
  );
  const add = () => kvartal(env, 'ingest', file, '--collection', 'memos', '--meta', "Deal Id=7'; --");
  const rows = async () =>
    (
      await kvartal(
        env,
        'sql',
        'select id, text, chunk_index, filename, source_pipeline, desk_name, deal_id, vector_dims(embedding) as dimension from team.memos order by 3',
        '--json',
      )
    ).lines;
  await add();
  const first = await rows();
  expect(first).toMatchObject([
    { text: 'Första stycket.', filename: 'anteckning.txt', desk_name: 'nordic', deal_id: "7'; --", dimension: 64 },
    { chunk_index: 1 },
  ]);
  expect([(await add()).stdout, endpoint.embedded.length]).toEqual([expect.stringContaining('unchanged'), 2]);
  fs.writeFileSync(file, 'Nytt innehåll.');
  await add();
  expect(await rows()).toMatchObject([{ id: first[0].id, text: 'Nytt innehåll.' }]);
  await kvartal(env, 'documents', 'remove', 'anteckning.txt', '--collection', 'memos');
  expect(await rows()).toEqual([]);
});

test.skipIf(!process.env.TEST_DATABASE_URL)('a collection can lie in another PostgreSQL', async () => {
  const [database_url, services] = [await newDatabase(), await newServices()];
  await createCollection(services, { name: 'far', database_url });
  await ingest(services, 'a.txt', 'Räntan är bunden.', { collection: 'far' });
  expect(await searchLibrary(services, { query: 'ränta', collection: 'far' })).toMatchObject([{ file: 'a.txt' }]);
  expect(await query(services, `select to_regclass('library.far') as own`)).toEqual([{ own: null }]);
});

test('search stems, splits compounds and crosses languages', async () => {
  const services = await newServices();
  const texts = {
    'ltv.txt': 'The loan-to-value ratio fell during the year as the company sold properties.',
    'bond.txt': 'Bolaget har under året återköpt sina obligationer på marknaden.',
    'roof.txt': 'En stor solcellsanläggning togs i drift på taket och är den första i beståndet.',
    'staff.txt': 'The company recruited engineers and moved to a new office.',
  };
  for (const [name, text] of Object.entries(texts)) await ingest(services, name, text);
  const best = async (text) => (await searchLibrary(services, { query: text }))[0].file;
  expect(await Promise.all(['belåningsgrad', 'obligationen', 'anläggning', 'recruiting'].map(best))).toEqual(
    Object.keys(texts),
  );
});

test('a filter returns the full count, also through the index', async () => {
  const services = await newServices();
  await createCollection(services, { name: 'default', chunking: 'paragraph' });
  await ingest(services, 'many.txt', paragraphs(900, 'Hyran för lokal'), { metadata: { desk: 'a' } });
  await ingest(services, 'few.txt', paragraphs(12, 'Styrelsens möte'), {
    metadata: { desk: 'b', year: '2021', company: 'Castellum', document_type: 'minutes' },
  });
  for (const filter of [
    { file: 'FEW.txt' },
    { year: 2021 },
    { company: 'cast' },
    { type: 'minutes' },
    { metadata: { desk: 'b' } },
  ]) {
    expect(
      (await searchLibrary(services, { query: 'hyran för lokal vid möte', ...filter })).map(({ file }) => file),
    ).toEqual(Array(10).fill('few.txt'));
  }
  const space = await searchSpace(services, await openLibrary(services), { metadata: { desk: 'b' } });
  expect(await nearestChunks(space, lexicalEmbedding('hyran för lokal'), 12, false)).toHaveLength(12);
});

test('in a large collection, a common word still matches when a filter leaves out the rare one', async () => {
  const services = await newServices();
  await createCollection(services, { name: 'default', chunking: 'paragraph' });
  await ingest(services, 'many.txt', `${paragraphs(4000, 'Hyran')}\n\nHyran i Åmål.`, { metadata: { desk: 'a' } });
  await ingest(services, 'few.txt', 'Styrelsens möte.\n\nHyran höjs.', { metadata: { desk: 'b' } });
  expect(await searchLibrary(services, { query: 'hyran Åmål', metadata: { desk: 'b' } })).toMatchObject([
    { text: 'Hyran höjs.', isLexicalMatch: true },
  ]);
  const unfiltered = await searchLibrary(services, { query: 'hyran Åmål' });
  expect(unfiltered[0].text).toBe('Hyran i Åmål.');
  // It is first by its vector too, although the index does not reach it among so many that are alike.
  expect(unfiltered[0].score).toBeCloseTo(1.05 / (services.settings.KVARTAL_RRF_K + 1), 5);
  // Those that share only the common word do not fill the list.
  expect(unfiltered.map(({ isLexicalMatch }) => isLexicalMatch)).toEqual([true]);
});

test('chunks are tagged and summarised by rules, or by a model when asked', async () => {
  const model = await openAi(({ data }) => ({
    document_type: 'presentation',
    company: null,
    year: 2024,
    chunks: data.chunks.map((_, index) => ({ index, summary: 'Av modellen.', tags: [] })),
  }));
  const services = await newServices(model.env);
  await ingest(services, 'a.txt', 'Castellum 2025. Belåningsgraden sjönk under året.');
  await ingest(services, 'b.txt', 'Soliditeten steg.', { enrich: 'model' });
  expect(await query(services, 'select * from library.chunks order by filename')).toMatchObject([
    { company: 'Castellum', year: 2025, tags: expect.arrayContaining(['ltv']) },
    { summary: 'Av modellen.' },
  ]);
  expect(model.calls).toHaveLength(1);
});
