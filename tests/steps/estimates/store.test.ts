import path from 'node:path';
import { expect, test } from 'vitest';
import { restoreBackup, writeBackup } from '../../../steps/backup.js';
import { mergeCompanies } from '../../../steps/companies/merge.js';
import { saveCompanies } from '../../../steps/companies/save.js';
import { saveEstimates } from '../../../steps/estimates/store.js';
import { newServices, query, scratch } from '../../support/store.ts';

test('estimates are replaced by source, follow a merge, survive a backup and are never facts', async () => {
  const services = await newServices();
  const { added } = await saveCompanies(services, [{ name: 'Gamla Provhus' }, { name: 'Nya Testgården' }]);
  const [old, kept] = added.map(({ id }) => id);
  const sql = await services.db();
  const estimate = (company_id, source, value) => ({
    ...{ company_id, source, value, period_end: '2025-12-31', metric: 'rental_income', basis: 'quarter' },
    ...{ currency: 'SEK', made_on: '2025-12-01', label: 'Hyror' },
  });
  await saveEstimates(sql, [estimate(old, 'model', 1e6), estimate(old, 'consensus', 4e6)]);
  await saveEstimates(sql, [
    estimate(old, 'model', 2e6),
    estimate(old, 'model', 3e6),
    estimate(kept, 'consensus', 5e6),
  ]);
  await sql`insert into raw.workbook_links (company_id, row_key, key) values (${old}, 'P&L/Rent', 'rental_income')`;
  await mergeCompanies(services, old, kept);

  const file = path.join(scratch(), 'store.backup');
  await writeBackup(services, file);
  const restored = await newServices();
  await restoreBackup(restored, file);
  expect(await query(restored, 'select company, quarter, source, value from marts.estimates order by source')).toEqual([
    { company: 'Nya Testgården', quarter: '2025Q4', source: 'consensus', value: 5e6 },
    { company: 'Nya Testgården', quarter: '2025Q4', source: 'model', value: 3e6 },
  ]);
  expect(await query(restored, 'select company_id from raw.workbook_links')).toEqual([{ company_id: kept }]);
  expect(await query(restored, 'select from marts.all_facts')).toEqual([]);
});
