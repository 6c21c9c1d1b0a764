import { expect, test } from 'vitest';
import { figureAt } from '../../../steps/review/places.js';
import { pdfOf } from '../../support/pdf.ts';
import { extract, newServices, query } from '../../support/store.ts';

const tableOf = (title, rent) => `
  # ${title}

  ^Mkr | jan–sep 2025 | jan–sep 2024
  Hyresintäkter | ${rent} | 20
  Driftsöverskott | 15 | 10`;

test('pointing at a value that the reader passed over says so', async () => {
  const services = await newServices();
  const pages = [tableOf('Koncernens resultaträkning', 900), tableOf('Moderbolagets resultaträkning', 40)];
  await extract(services, await pdfOf(pages, { company: 'Boken', title: 'Delårsrapport januari–september 2025' }));
  const key = { company_id: 'boken', period_end: '2025-09-30', metric: 'rental_income', basis: 'ytd' };
  const pointAt = async (printed) => {
    const [place] = await query(
      services,
      `select report_id, page, box from raw.candidates where printed = '${printed}'`,
    );
    return figureAt(services, key, place);
  };
  expect(await pointAt('900')).toMatchObject({ value: 900e6, is_passed_over: false });
  expect(await pointAt('40')).toMatchObject({ value: 40e6, is_passed_over: true });
});
