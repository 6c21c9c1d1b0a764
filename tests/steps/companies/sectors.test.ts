// @module-tag long
import { beforeAll, expect, test } from 'vitest';
import { seed } from '../../../adapters/db/seed.js';
import { companiesInCsv } from '../../../domain/input/company-csv.js';
import { restoreBackup, writeBackup } from '../../../steps/backup.js';
import { briefOf } from '../../../steps/brief/first-take.js';
import { setGroup } from '../../../steps/companies/groups.js';
import { saveCompanies } from '../../../steps/companies/save.js';
import { served } from '../../support/api.ts';
import { pdfOf } from '../../support/pdf.ts';
import { extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

const COVER = {
  'Alby Fastigheter': 2,
  'Berga Fastigheter': 3,
  'Dala Fastigheter': 4,
  'Eke Fastigheter': 5,
  Valsverket: 9,
};
let services, api;
const figures = (more) => api.get(`/figures?metric=interest_coverage&${more}`);
const names = ({ cells }) => cells.map(({ company }) => company.split(' ')[0]);
const sectorsIn = (own) =>
  query(
    own,
    `select sector from marts.companies where company_id in ('catena', 'fabege', 'pandox') order by company_id`,
  );

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    for (const [company, cover] of Object.entries(COVER)) {
      const label = company.endsWith('Fastigheter') ? 'Ekonomisk uthyrningsgrad' : 'Soliditet';
      const table = `# Nyckeltal\n\n^ | jan–dec 2024 | jan–dec 2023\nRäntetäckningsgrad, ggr | ${cover},0 | ${cover},1\n${label}, % | 9${cover},0 | 9${cover},1`;
      await extract(services, pdfOf(table, { company, title: 'Bokslutskommuniké januari–december 2024' }));
    }
    api = await served(services);
    await api.post('/sectors/members', { sector: 'Kontor', company: 'alby,berga,dala' });
  }),
);

test('a company that is no property company is listed, but ranked only when it is named', async () => {
  const all = await figures('');
  expect(names(all)).toContain('Valsverket');
  expect(all.summaries).toMatchObject([{ median: 3.5, count: 4 }]);
  const ranked = await figures('order=highest');
  expect(names(ranked)).toEqual(['Eke', 'Dala', 'Berga', 'Alby']);
  expect(ranked.left_out).toMatchObject([{ company_id: 'valsverket', because: 'not_property' }]);
  expect(names(await figures('order=highest&company=alby,valsverket'))).toEqual(['Valsverket', 'Alby']);
});

test.each([
  'Which office company has the highest interest coverage?',
  'Vilket av kontorsbolagen har högst räntetäckningsgrad?',
])('%s', async (question) => {
  const { answer } = (await api.post('/ask', { question })).body;
  expect(answer).toMatch(/1\. Dala/);
});

test('the first take has its peers from the sector, and else from all property companies', async () => {
  expect(await briefOf(services, 'alby')).toMatchObject({ peer_groups: ['offices'], peers: [{ of: 3, median: 93 }] });
  expect(await briefOf(services, 'eke')).toMatchObject({ peer_groups: [], peers: [{ of: 4, rank: 1 }] });
});

test("a user's group keeps a sector's name, and comes first in the first take", async () => {
  expect(names(await figures('group=offices'))).toEqual(['Alby', 'Berga', 'Dala']);
  await setGroup(services, 'Offices', ['alby', 'dala', 'eke'], true);
  expect(names(await figures('group=offices'))).toEqual(['Alby', 'Dala', 'Eke']);
  expect(names(await figures('group=offices (sector)'))).toEqual(['Alby', 'Berga', 'Dala']);
  expect((await api.get('/peer-table?metric=interest_coverage')).groups).toEqual(['Offices', 'offices (sector)']);
  expect((await briefOf(services, 'alby')).peers).toMatchObject([{ median: 94 }]);
  expect((await briefOf(services, 'berga')).peers).toMatchObject([{ median: 93 }]);
});

test('an unknown sector is refused', async () => {
  const { status, body } = await api.post('/sectors/members', { sector: 'mines', company: 'alby' });
  expect([status, body.error]).toEqual([400, expect.stringContaining('"mines" is not a sector')]);
});

test('a choice outlives new seeds and a backup, and the other companies get the built-in sectors', async () => {
  await saveCompanies(services, companiesInCsv('Namn;Sektor\nCatena;Handel\nPandox;none\nFabege;Real Estate'));
  const expected = [{ sector: 'retail' }, { sector: 'offices' }, { sector: null }];
  const forget = () => query(services, 'update raw.companies set sector = null where not is_sector_chosen');
  await forget();
  await seed(await services.db(), { ...services.catalogue, version: 'next' });
  expect(await sectorsIn(services)).toEqual(expected);

  await forget();
  const [file, restored] = [fileWith('store.backup', ''), await newServices()];
  await writeBackup(services, file);
  await restoreBackup(restored, file);
  expect(await sectorsIn(restored)).toEqual(expected);
});
