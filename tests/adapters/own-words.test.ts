import { afterEach, expect, test } from 'vitest';
import { loadCatalogue } from '../../adapters/seeds.js';
import { served } from '../support/api.ts';
import { pdfOf } from '../support/pdf.ts';
import { folderWith } from '../support/project-folder.ts';
import { readPdf } from '../support/reading.ts';
import { extract, newServices, query } from '../support/store.ts';

afterEach(() => void loadCatalogue());

test("a month's name in a user's folder dates a report's columns and a question", async () => {
  const pdf = await pdfOf(
    '# Nyckeltal\n\n^Mkr | jan–syyskuu 2025 | jan–syyskuu 2024\nHyresintäkter | 912 | 804\nDriftnetto | 655 | 571',
  );
  expect((await readPdf(pdf)).values).toEqual({});

  const folder = folderWith({ 'language/fi.yml': 'september:\n  words: [syyskuu]\n' });
  const services = await newServices({ KVARTAL_PROJECT_DIR: folder });
  await extract(services, pdf);
  const rent = "select value::float8 from marts.metric_facts where metric = 'rental_income' and basis = 'ytd'";
  expect(await query(services, `${rent} and quarter = '2025Q3'`)).toEqual([{ value: 912e6 }]);

  const api = await served(services);
  expect(JSON.stringify(await api.get('/facts?metric=rental_income'))).toContain('912000000');
  const { body } = await api.post('/ask', { question: 'Vad var Testhus hyresintäkter jan–syyskuu 2024?' });
  expect(body).toMatchObject({ answered: true, answer: expect.stringMatching(/2024Q3.*804/) });
});
