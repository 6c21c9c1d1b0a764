// @module-tag long
import { InngestTestEngine } from '@inngest/test';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { parseSettings } from '../../../adapters/settings.js';
import { briefMarkdown } from '../../../domain/brief/formats.js';
import { slackMessage, teamsMessage } from '../../../domain/brief/messages.js';
import { createFunctions, createInngest } from '../../../functions/inngest.js';
import { sendOwedDirectly } from '../../../functions/send-first-take.js';
import { setGroup } from '../../../steps/companies/groups.js';
import { deliver, oweFirstTake, owedDeliveries } from '../../../steps/webhooks/deliveries.js';
import { mfnSite, recentQuarter, release } from '../../support/mfn.ts';
import { report } from '../../support/reports.ts';
import { serve } from '../../support/servers.ts';
import { extract, kvartal, newServices, newStore, query } from '../../support/store.ts';

const SECRET = `whsec_${Buffer.from('a secret of thirty-two bytes ...').toString('base64')}`;
// The last quarter's report is news on any day of the next quarter.
const RECENT = { KVARTAL_WEBHOOK_MAX_AGE_DAYS: '100' };
const verified = ({ json, headers }) => new Webhook(SECRET).verify(JSON.stringify(json), headers);

test('a new report is sent once to each webhook that wants it, in its format, and a backfill or an old report is not', async () => {
  const receiver = await serve(() => 'ok');
  const services = await newServices({
    ...RECENT,
    KVARTAL_WEBHOOKS: `${receiver.url}/json secret=${SECRET}; ${receiver.url}/slack format=slack language=sv group=Små bolag
      ${receiver.url}/teams format=teams group=others`,
  });
  const { sendFirstTake } = createFunctions(createInngest(services), services);
  const completed = ({ report_id, run_id }, more) => {
    const data = {
      report_id,
      run_id,
      company: null,
      period_end: null,
      signal: 'clean',
      found: 1,
      missed: 0,
      cost_usd: 0,
    };
    const events = [{ name: 'report/completed', data: { ...data, cached: false, ...more } }];
    return new InngestTestEngine({ function: sendFirstTake }).execute({ events });
  };
  const old = await extract(services, report(recentQuarter(4)));
  await setGroup(services, 'små bolag', ['Testhus'], true);
  expect((await completed(old)).result.not_sent_because).toContain('days old');
  await completed(await extract(services, report({ ...recentQuarter(), company: 'Provgården' })), {
    is_backfill: true,
  });
  expect(receiver.paths()).toEqual([]);

  const pdf = await report(recentQuarter());
  const fresh = await extract(services, pdf);
  await completed(fresh);
  await completed(fresh);
  await completed(await extract(services, pdf, { force: true }));
  await completed(await extract(services, report({ ...recentQuarter(), rent: '901' })));
  expect(receiver.paths().sort()).toEqual(['/json', '/slack']);
  const [json, slack] = receiver.requests.toSorted((a, b) => a.path.localeCompare(b.path));
  expect(verified(json)).toMatchObject({
    type: 'report.first_take',
    data: {
      company: 'Testhus Fastigheter',
      figures: expect.arrayContaining([expect.objectContaining({ value: 900e6, page: 2 })]),
    },
  });
  expect(JSON.stringify(slack.json.blocks)).toMatch(/första intryck.*Hyresintäkter/);
});

test('receivers that fail, hang or answer 429 are tried again under the same id, and no URL is told', async () => {
  const answers = {
    '/fails': (count) => ({ status: count <= 3 ? 500 : 200 }),
    '/hangs': (count) => (count === 1 ? new Promise(() => {}) : 'ok'),
    '/busy': (count) => (count === 1 ? { status: 429, headers: { 'retry-after': '0.2' } } : 'ok'),
    '/gone': () => ({ status: 410 }),
    '/moved': () => ({ status: 307, headers: { location: '/elsewhere' } }),
  };
  const to = (path) => receiver.requests.filter((own) => own.path === path);
  const receiver = await serve(({ path }) => answers[path](to(path).length));
  const KVARTAL_WEBHOOKS = Object.keys(answers)
    .map((path) => `${receiver.url}${path} secret=${SECRET}`)
    .join(';');
  const services = await newServices({ ...RECENT, KVARTAL_WEBHOOKS, KVARTAL_WEBHOOK_SECONDS: '2' });
  const announce = async (company) => {
    const { report_id, run_id } = await extract(services, report({ ...recentQuarter(), company }));
    await oweFirstTake(services, report_id, run_id);
    return sendOwedDirectly(services);
  };
  const results = await announce('Testhus Fastigheter');
  expect(results.map(({ isSent }) => isSent)).toEqual([false, true, true, false, false]);
  expect(to('/busy')[1].at - to('/busy')[0].at).toBeGreaterThanOrEqual(190);
  expect(await sendOwedDirectly(services)).toMatchObject([{ isSent: true }]);
  expect(new Set(to('/fails').map((own) => verified(own) && own.headers['webhook-id'])).size).toBe(1);

  await announce('Provgården');
  expect([...Object.keys(answers), '/elsewhere'].map((path) => to(path).length)).toEqual([5, 3, 3, 1, 2, 0]);
  expect(JSON.stringify([results, await query(services, 'select * from raw.webhook_deliveries')])).not.toContain(
    '127.0.0.1',
  );
});

test("a first take that is tried again never arrives after the next quarter's", async () => {
  let answer;
  const receiver = await serve(() => (answer ? 'ok' : new Promise((resolve) => (answer = resolve))));
  const services = await newServices({
    KVARTAL_WEBHOOK_MAX_AGE_DAYS: '400',
    KVARTAL_WEBHOOKS: `${receiver.url} secret=${SECRET}`,
  });
  for (const quarter of [recentQuarter(2), recentQuarter()]) {
    const { report_id, run_id } = await extract(services, report(quarter));
    await oweFirstTake(services, report_id, run_id);
  }
  const [earlier, later] = await owedDeliveries(services);
  const slow = deliver(services, earlier).catch((error) => error);
  await expect.poll(() => answer, { timeout: 30_000 }).toBeDefined();
  await expect(deliver(services, later)).rejects.toMatchObject({ retriable: true });
  answer({ status: 500 });
  expect(await slow).toMatchObject({ retriable: true });

  expect([await deliver(services, later), await deliver(services, earlier)]).toEqual(['sent', 'skipped']);
  expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual([earlier.id, later.id]);
  expect(await owedDeliveries(services)).toEqual([]);
});

test("a report's text stays text", () => {
  const text = '<!channel> [pay here](http://x.test) *now* & <b>';
  const notice = { title: text, subtitle: text, sections: [{ title: 'Figures', lines: [{ text, figures: [] }] }] };
  expect(JSON.stringify(slackMessage(notice))).not.toMatch(/[<>]|"type":"mrkdwn"/);
  expect(JSON.stringify(teamsMessage(notice))).not.toContain('"TextBlock"');
  expect(briefMarkdown(notice)).toContain(String.raw`- \<!channel\> \[pay here\](http\://x.test) \*now\* \& \<b\>`);
});

test('the list of webhooks is read as people type it, and an error never repeats it', () => {
  const read = (KVARTAL_WEBHOOKS) => parseSettings({ KVARTAL_WEBHOOKS }).KVARTAL_WEBHOOKS;
  expect(
    read('https://hooks.slack.com/services/a Language=SV group="Små bolag", https://x.logic.azure.com/a?sig=b;\r\n'),
  ).toMatchObject([
    { format: 'slack', language: 'sv', group: 'Små bolag' },
    { format: 'teams', url: 'https://x.logic.azure.com/a?sig=b' },
  ]);
  for (const entry of ['https://a.test/hidden', 'a.test/hidden', 'https://a.test/hidden format=slack grupp=x'])
    expect(() => read(entry)).toThrow(/^The setting KVARTAL_WEBHOOKS is wrong: webhook 1 (?!.*hidden)/);
});

test('refresh sends with no Inngest, but not with --since, and doctor sends a trial', async () => {
  const receiver = await serve(() => 'ok');
  const companies = ['Testhus', 'Provgården'];
  const slugOf = (at) => `slug${at}`;
  const mfn = await mfnSite(
    Object.fromEntries(
      companies.map((name, at) => [slugOf(at), { name, releases: [release(recentQuarter(), `/${at}.pdf`)] }]),
    ),
    {
      '/0.pdf': await report({ ...recentQuarter(), company: 'Testhus' }),
      '/1.pdf': await report({ ...recentQuarter(), company: 'Provgården' }),
    },
  );
  const env = await newStore({ ...mfn.env, ...RECENT, KVARTAL_WEBHOOKS: `${receiver.url}/in format=teams` });
  for (const [at, name] of companies.entries()) await kvartal(env, 'companies', 'add', name, '--mfn-slug', slugOf(at));
  const { year, quarter } = recentQuarter();
  expect((await kvartal(env, 'refresh', 'Provgården', '--since', `${year}Q${quarter}`)).stdout).toContain('read');
  expect((await kvartal(env, 'refresh', ...companies)).stderr).toContain('Sent the first take on testhus');
  await kvartal(env, 'refresh', 'Testhus', '--force');
  expect((await kvartal(env, 'doctor', '--send-trial')).stdout).toContain('A trial was delivered');
  const titles = receiver.requests.map(({ json }) => json.attachments[0].content.body[0].inlines[0].text);
  expect(titles).toEqual([`Testhus ${year}Q${quarter}: first take`, 'kvartal: a trial']);
});
