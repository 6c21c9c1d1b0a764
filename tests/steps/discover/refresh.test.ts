// @module-tag long
import { expect, test } from 'vitest';
import { refreshCompany } from '../../../functions/refresh.js';
import { directWorkflow, extractDirectly } from '../../../functions/run-directly.js';
import { runFailed } from '../../../functions/run-failed.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { inPortfolio } from '../../generator/wrappings.mjs';
import { mfnSite, recentQuarter, release } from '../../support/mfn.ts';
import { pdfOf } from '../../support/pdf.ts';
import { report } from '../../support/reports.ts';
import { openAi, serve, site } from '../../support/servers.ts';
import { kvartal, newServices, newStore, query } from '../../support/store.ts';

const ISIN = 'SE0000000002';
const testhus = (...releases) => ({ testhus: { name: 'Testhus Fastigheter AB', isins: [ISIN], releases } });
const RENTS = `select quarter, value / 1e6 as rent from marts.metric_facts where metric = 'rental_income' and basis = 'ytd' and origin = 'reported' order by 1`;
const READ = [{ quarter: '2025Q3', rent: 900 }];

const emptyMfn = async () => (await mfnSite({})).env;

async function storeWith(env, { slug = 'testhus', irUrl = null } = {}) {
  const services = await newServices(env);
  const company = {
    id: 'testhus-fastigheter',
    name: 'Testhus Fastigheter',
    isins: [ISIN],
    mfn_slug: slug,
    ir_url: irUrl,
  };
  const sql = await services.db();
  await sql`insert into raw.companies ${sql(company)}`;
  return services;
}

async function refresh(services, request = { period: '2025Q3' }) {
  const published = [];
  const workflow = directWorkflow(services, ({ data }) => (published.push(data), extractDirectly(services, data)));
  const [outcome] = await refreshCompany(workflow, { company: 'testhus fastigheter', ...request });
  await buildMarts(services);
  return {
    ...outcome,
    published,
    reasons: outcome.rejections.map(({ reason }) => reason),
    rents: await query(services, RENTS),
  };
}

test('the command line goes from a name to mart rows through the feed, and discover only shows', async () => {
  const invitation = release(
    { title: 'Inbjudan till presentation av delårsrapport januari-september 2025' },
    '/inbjudan.pdf',
  );
  const mfn = await mfnSite(
    testhus(invitation, release({ tags: null }, '/q3.pdf'), release({ quarter: 2 }, '/q2.pdf')),
    { '/q3.pdf': await report(), '/q2.pdf': await report({ quarter: 2, rent: '590' }) },
    { pageSize: 2 },
  );
  const env = await newStore(mfn.env);
  await kvartal(env, 'companies', 'add', 'Testhus Fastigheter', '--ticker', 'THUS');
  expect((await kvartal(env, 'discover', 'thus')).stdout).toContain(
    `2025Q3 by mfn: ${mfn.url}/q3.pdf\n  attached to "Delårsrapport januari-september 2025"`,
  );
  expect(mfn.downloads()).toEqual([]);
  expect((await kvartal(env, 'refresh', 'thus', '--since', '2025Q2', '--until', '2025Q3')).status).toBe(0);
  expect((await kvartal(env, 'sql', RENTS, '--json')).lines).toEqual([{ quarter: '2025Q2', rent: 590 }, ...READ]);
  expect(mfn.paths().filter((path) => path === '/search/companies')).toHaveLength(1);
  expect(mfn.requests[0].headers['user-agent']).toMatch(/^kvartal\//);
  expect(await kvartal(env, 'refresh', 'Testhus Fastigeter')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Testhus Fastigheter'),
  });
});

test('the HTML listing is paged, a correction is preferred, and a second look is conditional', async () => {
  const news = Array.from({ length: 3 }, (_, index) => release({ title: `Testhus förvärvar fastighet ${index}` }));
  const correction = release({ title: 'Rättelse: Delårsrapport januari-september 2025' }, '/rattad.pdf');
  const mfn = await mfnSite(
    testhus(...news, release({}, '/fel.pdf'), correction),
    { '/rattad.pdf': await report(), '/search/companies': [] },
    { pageSize: 2 },
  );
  const services = await storeWith(mfn.env);
  expect(await refresh(services)).toMatchObject({ method: 'mfn', rents: READ });
  expect(mfn.downloads()).toEqual(['/rattad.pdf']);
  await refresh(services, { max_age_hours: 0 });
  expect(mfn.requests.some(({ headers }) => headers['if-none-match'])).toBe(true);
});

test('of the PDFs in a portfolio the wanted report is taken, and one that lacks it says what it holds', async () => {
  const other = await report({ quarter: 2, rent: '590' });
  const refreshWith = async (second) => {
    const pdf = Buffer.from(await inPortfolio(other, 'a.pdf', { 'b.pdf': second }));
    return refresh(await storeWith((await mfnSite(testhus(release({}, '/q3.pdf')), { '/q3.pdf': pdf })).env));
  };
  expect((await refreshWith(await report())).rents).toEqual(READ);
  expect(await refreshWith(await report({ quarter: 1 }))).toMatchObject({
    rents: [],
    reasons: [expect.stringContaining('a.pdf: it is for 2025Q2; b.pdf: it is for 2025Q1')],
  });
});

test('an unknown slug, which answers an empty 200, is resolved by ISIN and remembered', async () => {
  const mfn = await mfnSite(testhus(release({}, '/q3.pdf')), { '/q3.pdf': await report() });
  const services = await storeWith(mfn.env, { slug: 'gammalt-namn' });
  expect((await refresh(services)).rents).toEqual(READ);
  expect(await query(services, `select mfn_slug from raw.companies where id like 'testhus%'`)).toEqual([
    { mfn_slug: 'testhus' },
  ]);
});

test.each([
  ["last year's report", '/a.pdf', () => report({ year: 2024, quarter: 4 }), /it is for 2024Q4/],
  ['the annual report', '/a.pdf', () => report({ quarter: 4, title: 'Årsredovisning 2025' }), /annual report for 2025/],
  ["another company's report", '/a.pdf', () => report({ quarter: 4, company: 'Castellum' }), /Castellum's/],
  [
    'the press release',
    '/a.pdf',
    () => pdfOf('Hyresintäkterna ökade till 777 mkr (700).', { title: 'Bokslutskommuniké 2025' }),
    /only the press release/,
  ],
  [
    'HTML served as a PDF',
    '/a.pdf',
    () => ({
      status: 200,
      headers: { 'content-type': 'application/pdf' },
      body: '<!doctype html><html>Logga in</html>',
    }),
    /HTML|web page/,
  ],
  ['a redirect loop', '/a.pdf', () => ({ status: 302, headers: { location: '/a.pdf' } }), /redirect/],
  ['a stale URL', '/2022/a.pdf', () => report({ quarter: 4 }), /URL is from 2022/],
  ['what robots.txt forbids', '/privat/a.pdf', () => report({ quarter: 4 }), /robots\.txt forbids/],
])('%s is rejected with its reason, and the next attachment is tried', async (_, path, first, reason) => {
  const pages = {
    [path]: await first(),
    '/b.pdf': await report({ quarter: 4, rent: '1 200' }),
    '/robots.txt': 'User-agent: *\nDisallow: /privat/',
  };
  const mfn = await mfnSite(testhus(release({ quarter: 4 }, path, '/b.pdf')), pages);
  const services = await storeWith(mfn.env);
  expect((await refresh(services, { period: '2025Q4' })).rents).toEqual([{ quarter: '2025Q4', rent: 1200 }]);
  expect(await query(services, 'select reason from raw.discovery_rejections')).toEqual([
    { reason: expect.stringMatching(reason) },
  ]);
  expect(mfn.downloads().includes(path)).toBe(path === '/a.pdf');
});

test('a 429 is waited out for as long as Retry-After says', async () => {
  const pdf = await report();
  let tries = 0;
  const mfn = await mfnSite(testhus(release({}, '/q3.pdf')), {
    '/q3.pdf': () => (tries++ ? pdf : { status: 429, headers: { 'retry-after': '1' } }),
  });
  expect((await refresh(await storeWith(mfn.env))).rents).toEqual(READ);
  const [refused, served] = mfn.requests.filter(({ path }) => path === '/q3.pdf');
  expect(served.at - refused.at).toBeGreaterThanOrEqual(990);
});

test("with mfn.se down, the company's site is crawled to a PDF on a CDN", async () => {
  const cdn = await site({ '/files/9f3a.pdf': await report() });
  const own = await site({
    '/': `<a href="/jobb">Lediga jobb</a><a href="/ir">Investerare</a><a href="${cdn.url}/rapporter">Rapporter hos andra</a>`,
    '/ir': '<a href="/ir/arkiv">Finansiella rapporter</a>',
    '/ir/arkiv': `<h2>2025</h2><ul><li><a href="${cdn.url}/files/77.pdf">Presentation Q3</a></li><li><a href="${cdn.url}/files/9f3a.pdf">Delårsrapport Q3</a></li></ul>`,
  });
  expect(await refresh(await storeWith({}, { irUrl: own.url }))).toMatchObject({ method: 'site', rents: READ });
  expect(own.paths()).not.toContain('/jobb');
  expect(cdn.paths()).toEqual(['/robots.txt', '/files/9f3a.pdf']);
});

test('an endless site is left after a fixed number of pages', async () => {
  let count = 0;
  const own = await serve(({ path }) =>
    path === '/robots.txt'
      ? undefined
      : [1, 2, 3, 4].map(() => `<a href="/rapporter/${count++}">Rapporter</a>`).join(''),
  );
  expect(await refresh(await storeWith(await emptyMfn(), { irUrl: own.url }))).toMatchObject({
    outcome: 'not_found',
    rents: [],
  });
  expect(own.requests).toHaveLength(26);
});

test('a model navigates when the rules find nothing, and is kept within the site', async () => {
  const elsewhere = await site({ '/': 'hemligt' });
  const own = await site({
    '/': '<a href="/x">Läs mer</a>',
    '/x': '<a href="/d/1">Senaste</a>',
    '/d/1': await report(),
  });
  const model = await openAi(
    (_, count) =>
      [{ toolCall: { url: elsewhere.url } }, { toolCall: { url: `${own.url}/x` } }, { pdf_urls: [`${own.url}/d/1`] }][
        count - 1
      ],
  );
  expect(
    await refresh(
      await storeWith({ ...(await emptyMfn()), ...model.env, KVARTAL_TIERS: 'layout' }, { slug: null, irUrl: own.url }),
    ),
  ).toMatchObject({
    method: 'site by model',
    rents: READ,
  });
  expect(elsewhere.requests).toEqual([]);
});

test('a model navigates on a server that allows no tool call while it enforces a schema', async () => {
  const own = await site({
    '/': '<a href="/x">Läs mer</a>',
    '/x': '<a href="/d/1">Senaste</a>',
    '/d/1': await report(),
  });
  const model = await openAi(({ body }) =>
    body.text || body.input.length > 1 ? { pdf_urls: [`${own.url}/d/1`] } : { toolCall: { url: `${own.url}/x` } },
  );
  expect(
    await refresh(
      await storeWith({ ...(await emptyMfn()), ...model.env, KVARTAL_TIERS: 'layout' }, { slug: null, irUrl: own.url }),
    ),
  ).toMatchObject({
    method: 'site by model',
    rents: READ,
  });
  expect(model.calls.at(-1).body.instructions).toContain('pdf_urls');
});

test('web search is the last resort, and what it finds is checked like the rest', async () => {
  const files = await site({ '/old.pdf': await report({ year: 2024 }), '/new.pdf': await report() });
  const model = await openAi((_, count) => ({
    pdf_urls: [`${files.url}/${count === 1 ? 'old' : 'new'}.pdf`],
    sources: [files.url],
  }));
  expect(
    await refresh(await storeWith({ ...(await emptyMfn()), ...model.env, KVARTAL_TIERS: 'layout' }, { slug: null })),
  ).toMatchObject({
    method: 'web search',
    reasons: ['it is for 2024Q3'],
    rents: READ,
  });
  expect(JSON.stringify(model.calls[1].body.input)).toContain('it is for 2024Q3');
});

test('a report that is not out yet is its own outcome, and asks no model', async () => {
  const [mfn, model] = [await mfnSite(testhus(release(recentQuarter(1), '/earlier.pdf'))), await openAi()];
  const { year, quarter } = recentQuarter();
  expect(await refresh(await storeWith({ ...mfn.env, ...model.env }), { period: `${year}Q${quarter}` })).toMatchObject({
    outcome: 'not_published',
    rents: [],
  });
  expect([mfn.downloads(), model.calls]).toEqual([[], []]);
});

test('a poll announces a new report once, even while it is not stored yet', async () => {
  const mfn = await mfnSite(testhus(release(recentQuarter(), '/q.pdf')), { '/q.pdf': await report(recentQuarter()) });
  const [services, events] = [await storeWith(mfn.env), []];
  for (let poll = 0; poll < 3; poll++)
    await refreshCompany(
      directWorkflow(services, async (event) => events.push(event.name)),
      { company: ISIN, max_age_hours: 0 },
    );
  expect([events, mfn.downloads()]).toEqual([['report/published'], ['/q.pdf']]);
});

test('a refresh of all 68 companies with nothing new downloads no PDF and calls no model', async () => {
  const [companies, pages] = [{}, {}];
  const [mfn, model] = [await mfnSite(companies, pages), await openAi()];
  const env = await newStore({ ...mfn.env, KVARTAL_MAX_AGE_HOURS: '0' });
  await kvartal(env, 'sql', 'update raw.companies set ir_url = null');
  for (const { id, name, isins, mfn_slug } of (await kvartal(env, 'companies', '--json')).lines) {
    companies[mfn_slug ?? id] = { name, isins, releases: [release(recentQuarter(), `/${id}.pdf`)] };
    pages[`/${id}.pdf`] = await report({ company: name, ...recentQuarter() });
  }
  const first = await kvartal(env, 'refresh', '--all', '--json');
  expect(first.lines.filter(({ outcome }) => outcome !== 'found')).toEqual([]);
  mfn.requests.length = 0;
  const again = await kvartal({ ...env, ...model.env }, 'refresh', '--all', '--json');
  expect(again.lines.map(({ outcome }) => outcome)).toEqual(Array(68).fill('up_to_date'));
  expect([mfn.downloads(), model.requests, mfn.requests.length > 68]).toEqual([[], [], true]);
});

test("a PDF outside a release's article is found, through a passing 503", async () => {
  let failures = 2;
  const listing =
    '<div><span>2025-10-20</span> <a href="/cis/a/testhus/q3">Delårsrapport januari-september 2025</a></div>';
  const mfn = await mfnSite(
    {},
    {
      '/all/a/testhus': () => (failures-- > 0 ? { status: 503 } : listing),
      '/cis/a/testhus/q3': '<article><h1>Delårsrapport</h1></article><aside><a href="/q3.pdf">PDF</a></aside>',
      '/q3.pdf': await report(),
    },
  );
  expect((await refresh(await storeWith(mfn.env))).rents).toEqual(READ);
});

test('a seeded slug gets its entity id, so that an editorial headline is found; a failed run does not hide it', async () => {
  const mfn = await mfnSite(testhus(release({ title: 'Stark uthyrning i en svag marknad' }, '/q3.pdf')), {
    '/q3.pdf': await report(),
  });
  const services = await storeWith(mfn.env);
  await query(services, `insert into raw.announcements (file_id, run_id) values ('another', 'its run')`);
  const failing = directWorkflow(services, ({ data }) =>
    runFailed(directWorkflow(services), { id: 'lost', kind: 'report', source: '' }, 'It broke.', data.file),
  );
  await refreshCompany(failing, { company: 'testhus fastigheter', period: '2025Q3' });
  expect(await query(services, 'select file_id from raw.announcements')).toEqual([{ file_id: 'another' }]);
  expect(await refresh(services)).toMatchObject({ outcome: 'found', rents: READ });
});

const card = (slug, pdf = '') => `<div class="short-item"><span class="compressed-date">2025-10-20</span>
  <a class="title-link item-link" href="/cis/a/${slug}/q3">Delårsrapport januari-september 2025</a>${pdf}</div>`;

test("a release under the company's former slug is its own, and another company's is not", async () => {
  const mfn = await mfnSite(
    {},
    {
      '/search/companies': [
        { entity_id: 'e1', slug: 'testhus', slugs: ['gamla-testhus'], name: 'Testhus Fastigheter AB' },
      ],
      '/all/a/testhus': `<html>${card('grannen')}${card('gamla-testhus')}</html>`,
      '/cis/a/grannen/q3': '<article><a href="/grannen.pdf">PDF</a></article>',
      '/cis/a/gamla-testhus/q3': '<article><a href="/q3.pdf">PDF</a></article>',
      '/q3.pdf': await report(),
    },
  );
  expect([(await refresh(await storeWith(mfn.env))).rents, mfn.downloads()]).toEqual([READ, ['/q3.pdf']]);
});

test("a PDF that only the listing's card links is found, also when the release's page is gone", async () => {
  const mfn = await mfnSite(
    {},
    {
      '/all/a/testhus': `<html>${card('testhus', '<a class="attachment-icon" href="/q3.pdf"></a>')}</html>`,
      '/q3.pdf': await report(),
    },
  );
  expect((await refresh(await storeWith(mfn.env))).rents).toEqual(READ);
});

test('a site that has moved to another domain is followed', async () => {
  const moved = await site({
    '/ir': '<a href="/rapporter">Finansiella rapporter</a>',
    '/rapporter': '<a href="/q3.pdf">Delårsrapport januari-september 2025</a>',
    '/q3.pdf': await report(),
  });
  const old = await site({ '/': { status: 301, headers: { location: `${moved.url}/ir` } } });
  expect((await refresh(await storeWith((await mfnSite({})).env, { irUrl: old.url }))).rents).toEqual(READ);
});

test('a miss says what was tried, a refused key does not put the model off, and an outage is retried under Inngest', async () => {
  const [pages, model] = [{}, await openAi()];
  const mfn = await mfnSite(testhus(release({ quarter: 1 }, '/q1.pdf')), pages);
  const services = await storeWith({ ...mfn.env, ...model.env, OPENAI_API_KEY: 'sk-wrong' });
  await refresh(services);
  expect(await query(services, 'select error from raw.runs')).toEqual([
    { error: expect.stringMatching(/newest for 2025Q1.*refused the API key/) },
  ]);
  expect(await query(services, 'select from raw.discovery_attempts')).toEqual([]);
  Object.assign(pages, { '/v1/feed/id-testhus': { status: 503 }, '/all/a/testhus': { status: 503 } });
  const workflow = directWorkflow(services);
  await expect(
    refreshCompany(
      { ...workflow, step: { ...workflow.step, isDurable: true } },
      { company: 'testhus fastigheter', period: '2025Q3' },
    ),
  ).rejects.toMatchObject({ retriable: true });
});
