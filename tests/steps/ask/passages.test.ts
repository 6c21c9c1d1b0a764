import { beforeAll, expect, test } from 'vitest';
import { indexReports } from '../../../functions/run-directly.js';
import { askQuestion } from '../../../steps/ask/ask.js';
import { searchLibrary } from '../../../steps/library/search.js';
import { layoutOf } from '../../../steps/read/layouts.js';
import { createLlm } from '../../../adapters/openai.js';
import { report } from '../../support/reports.ts';
import { openAi } from '../../support/servers.ts';
import { extract, forFile, newServices, withSettings } from '../../support/store.ts';

const POOL = 'Under hösten öppnade en simhall på 1 400,5 kvadratmeter intill hamnen i Umeå.';
const words = (...paragraphs) => `# Vd har ordet\n\n${paragraphs.join('\n\n')}`;

let services;
beforeAll(async () => {
  services = await forFile(() => newServices());
  const causes = ['ett hotell förvärvades', 'ett lager förvärvades', 'ett köpcentrum förvärvades under sommaren'];
  for (const [at, cause] of causes.entries()) {
    const more = [
      words(`Belåningsgraden steg under kvartalet, eftersom ${cause}.`),
      ...(at === 0 ? [words(POOL)] : []),
    ];
    await extract(services, report({ quarter: at + 1, more }), { source: `q${at + 1}.pdf` });
  }
  await indexReports(services);
});

const ask = (question, own = services) => askQuestion(own, question, { prepareLibrary: async () => undefined });

async function withModel(answer, searches = []) {
  const model = await openAi(({ name, data }) =>
    name === 'route'
      ? { tool: 'knowledge', query: null, is_definition: false, unused_words: [], searches }
      : {
          has_enough_information: true,
          answer,
          citations: [
            {
              passage: data.passages.findIndex(({ text }) => text.includes(POOL)),
              quote: 'en simhall på 1 400,5 kvadratmeter',
            },
          ],
        },
  );
  const own = withSettings(services, model.env);
  return { ...own, llm: async () => createLlm(own.settings) };
}

test('one real hit is not padded with other passages', async () => {
  expect(await searchLibrary(services, { query: 'simhall' })).toMatchObject([{ file: 'q1.pdf', page: 4 }]);
});

test('a "why" leads with the newest report, unless a period is named, and its citation has the box of its words', async () => {
  const [lead] = (await ask('Varför steg Testhus belåningsgrad?')).citations;
  expect(lead).toMatchObject({ file: 'q3.pdf', page: 3 });
  const { box } = (await layoutOf(services, lead.file_id)).pages[2].blocks.find(({ text }) =>
    text.includes('köpcentrum'),
  );
  expect(lead.box.slice(2)).toEqual(box.slice(2));
  expect((await ask('Varför steg Testhus belåningsgrad Q2 2025?')).citations[0].file).toBe('q2.pdf');
  expect((await ask('Varför öppnade Testhus en simhall?')).citations[0].file).toBe('q1.pdf');
});

test("a model searches in the report's language, and may write a quoted number in the question's", async () => {
  const answer = 'It is 1,400.5 square metres, by the report for Q1 2025 [1].';
  const found = await ask('Describe the swimming baths', await withModel(answer, ['simhall']));
  expect(found).toMatchObject({ answer, citations: [{ file: 'q1.pdf', page: 4, box: expect.any(Array) }] });
});

test('an answer with a number that is in none of its quotes gives way to the passages', async () => {
  const found = await ask('Vad sägs om simhallen?', await withModel('Den är på 1 400,5 kvm och kostade 85 mkr [1].'));
  expect(found).toMatchObject({
    answer: expect.not.stringContaining('85'),
    answered: true,
    citations: [{ quote: expect.stringContaining(POOL) }],
    notes: [expect.stringContaining('Modellens svar visas inte')],
  });
});
