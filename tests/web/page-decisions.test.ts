// @module-tag long
// Changing things in the browser: decisions, removals, and adding files. Each test leaves no decision in force.
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { PATIENTLY } from '../support/api.ts';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { pdfOf } from '../support/pdf.ts';
import { HARD_PAGE, LOOSE_REPORTS, looselyLabelled, report } from '../support/reports.ts';
import { extract, forFile, newServices } from '../support/store.ts';

describe.skipIf(!findChromium())('deciding and adding in a browser', () => {
  let api, newTab, problems, services, testhus;
  const inForce = async () => (await api.get('/decisions')).filter(({ undone_at }) => !undone_at);
  const becomes = (read) => expect.poll(read, PATIENTLY);

  async function openFigure(metric, options) {
    const tab = await newTab(options);
    await tab.open('peers?find=Testhus&columns=all');
    await becomes(() => tab.page.locator('tbody tr').count()).toBe(1);
    await tab.page.click(`td[data-metric=${metric}] button`);
    await tab.page.waitForSelector('#evidence input');
    return tab;
  }

  beforeAll(() =>
    forFile(async () => {
      services = await newServices({ KVARTAL_MAX_FILE_MB: '1' });
      testhus = await report({ more: [HARD_PAGE] });
      await extract(services, testhus, { source: 'testhus.pdf' });
      for (const [source, options] of Object.entries(LOOSE_REPORTS))
        await extract(services, looselyLabelled(options), { source });
      ({ api, newTab, problems } = await browse(services));
    }),
  );
  afterEach(async () => {
    for (const { id } of await inForce()) await api.call('DELETE', `/decisions/${id}`);
    expect(problems.splice(0)).toEqual([]);
  });

  test('a stray key in Peers decides nothing, and a double click decides once', async () => {
    const { page, button, sees } = await openFigure('property_value');
    const sent = [];
    page.on('request', (request) => request.method() !== 'GET' && sent.push(request.postDataJSON()?.action));
    for (const key of ['c', 'n', '1', 'u']) await page.keyboard.press(key);
    await button('Confirm').dblclick();
    await sees('#toast', 'Confirmed: 19,000 MSEK');
    expect([sent, await inForce()]).toMatchObject([['confirm'], [{ action: 'confirm' }]]);
    await button('Undo', '#toast').click();
    await becomes(inForce).toEqual([]);
  });

  test('Confirm keeps a typed value', async () => {
    const { page, button, sees } = await openFigure('property_value');
    await page.getByLabel('Value MSEK').fill('19 500');
    await button('Confirm').click();
    await sees('#evidence .big', '19,500 MSEK');
    expect(await inForce()).toMatchObject([{ action: 'set', value: 19_500e6 }]);
  });

  test('a figure that is marked as not reported keeps its cell, and Decisions undoes it', async () => {
    const { page, open, button, sees } = await openFigure('total_equity');
    await button('Not reported').click();
    await sees('#evidence .big', 'No value');
    await sees('td[data-metric=total_equity] button', '–');
    await open('company?id=testhus-fastigheter');
    await sees('tr[data-metric=total_equity] td:last-child button', '–');
    await open('decisions');
    await sees('#decisions tbody tr:first-child', /Testhus Fastigheter[^]*Not reported/);
    await button('Undo', '#decisions').click();
    await sees('#decisions tbody tr:first-child', 'undone');
    await page.locator('#decisions .link').first().click();
    await sees('#evidence .big', '8,000 MSEK');
  });

  test('u undoes the last decision after Review has moved on, also when it is pressed at once', async () => {
    const { page, open } = await newTab();
    await open('review');
    await page.waitForSelector('#queue');
    const [queue, current] = [() => page.locator('#queue tbody tr').allInnerTexts(), '#queue [aria-current=true]'];
    const first = await queue();
    await page.keyboard.press('j');
    await page.waitForSelector('#evidence [data-key=n]');
    await page.keyboard.press('n');
    await becomes(() => page.innerText(current)).toBe(first[1]);
    await page.keyboard.press('u');
    await becomes(queue).toEqual(first);

    await page.waitForSelector('#evidence [data-key=n]');
    const made = (await api.get('/decisions')).length;
    await page.keyboard.type('nu');
    await becomes(async () => [(await api.get('/decisions')).length, await inForce()]).toEqual([made + 1, []]);
  });

  test('a pick says what else it changes, and a removal what goes and what stays', async () => {
    const { page, open, button, sees } = await newTab();
    await open('company?id=provgarden&figure=2025-09-30,rental_income,ytd');
    await button('Use').first().click();
    await sees('.preview', /"Intäkter"[^]*2025Q2.*620 MSEK[^]*2024Q3.*850 MSEK/);
    expect([await page.innerText('.preview'), await inForce()]).toEqual([expect.not.stringContaining('2023'), []]);
    await button('Apply').click();
    await sees('#toast', 'Picked: 950 MSEK');
    await api.post('/corrections', {
      company: 'provgarden',
      period: '2025Q3',
      metric: 'ltv',
      action: 'set',
      value: '44',
    });

    await open('reports');
    await button('Remove', 'tr:has-text("loose-q3.pdf")').click();
    await sees('dialog', /go with it[^]*Taught the label "Intäkter"[^]*which stay[^]*Typed: 44 %/i);
    await page.getByLabel('Remove these too').check();
    await button('Remove', 'dialog').click();
    await sees('#toast', 'loose-q3.pdf was removed');
    expect([await inForce(), await api.get('/facts?company=provgarden&metric=rental_income&period=2025Q2')]).toEqual([
      [],
      [],
    ]);
  });

  test('Add tells what became of each file, and knows a report by its content', async () => {
    const { page, open, sees, choose } = await newTab();
    const row = (name) => `#runs tr:has(.file:text-is("${name}"))`;
    await open('add');
    await choose(
      ['again.pdf', testhus],
      ['download', report({ company: 'Sölhuset' })],
      ['notes.txt', 'Hyresgästen har sagt upp avtalet.'],
      ['letter.pdf', pdfOf(['Vi bjuder in till visning av huset.'], { company: '', title: 'Inbjudan' })],
      ['failed.pdf', '<html>Not found</html>'],
      ['huge.txt', Buffer.alloc(1_500_000, 'a')],
    );
    await sees(row('again.pdf'), /Duplicate.*already stored, as testhus.pdf/);
    await sees(row('download'), /Not proved.*Sölhuset 2025Q3.*No statement in it adds up/);
    await sees(row('notes.txt'), /Library/);
    await sees(row('letter.pdf'), /Needs a period[^]*Assign/);
    await sees(row('failed.pdf'), /Refused.*named as a PDF/);
    await sees(row('huge.txt'), /Refused.*larger than/);
    await choose(['notes.txt', 'Hyresgästen har förlängt avtalet.']);
    await sees(row('notes.txt'), /Replaced/);

    await open('manage?tab=library');
    await page.locator('#documents tr', { hasText: 'notes.txt' }).getByText('Remove').click();
    await page.click('dialog .primary');
    await sees('main', 'no files besides the reports');
  });

  test('an assigned company and period can be changed', async () => {
    const { report_id } = await extract(services, report({ rent: '555' }), {
      source: 'filed.pdf',
      company: 'Felhuset',
      overrides: true,
    });
    const { page, open, button, sees } = await newTab();
    const row = 'tr:has-text("filed.pdf")';
    await open('reports');
    await button('Change', row).click();
    const name = page.getByLabel('Company', { exact: true });
    await name.fill('Castelum');
    await button('Did you mean Castellum?').click();
    await expect.poll(() => name.inputValue()).toBe('Castellum');
    await name.fill('Rätthuset');
    await button('Save').click();
    expect(await page.locator('dialog input:invalid').count()).toBe(1);
    await page.getByLabel('Make “Rätthuset” a new company').check();
    await page.getByLabel('Period').fill('soon');
    await button('Save').click();
    await sees('dialog [role=alert]', 'such as 2025Q3');
    await page.getByLabel('Period').fill('2024Q3');
    await button('Save').click();
    await sees(row, 'Rätthuset · 2024Q3');
    const facts = (await api.get('/facts?metric=rental_income')).filter((fact) => fact.report_id === report_id);
    expect(facts).toMatchObject([{ company: 'Rätthuset', quarter: '2024Q3', value: 800e6 }]);
  });

  test("a derived figure's inputs have their signs", async () => {
    for (const own of [{ quarter: 2, rent: '580', lastYear: '500' }, {}])
      await extract(services, report({ company: 'Kvartalshuset', ...own }));
    const { open, sees } = await newTab();
    await open('company?id=kvartalshuset&figure=2025-09-30,rental_income,quarter');
    await sees('#evidence tbody tr', /\+\s.*2025Q3.*900 MSEK\n−\s.*2025Q2.*580 MSEK\n=\s.*320 MSEK/);
  });

  test('the Swedish page says its errors in Swedish', async () => {
    const { page, open, sees } = await openFigure('equity_ratio', { locale: 'sv-SE' });
    for (const [typed, said] of [
      ['mycket', 'är inget värde'],
      ['1,234', 'tusental eller decimaler'],
      ['4000', 'är inte rimligt'],
    ]) {
      await page.getByLabel('Värde %').fill(typed);
      await page.keyboard.press('Enter');
      await sees('#evidence [role=alert]', said);
    }
    for (const [view, said] of [
      ['company?id=ingen', 'Inget bolag heter så.'],
      ['peers?basis=weekly', 'Det är inget giltigt val.'],
      ['latest?group=ingen', 'Det finns inte.'],
    ]) {
      await open(view);
      await sees('[role=alert]', said);
    }
    await page.route('**/api/**', (route) => route.abort());
    await open('reports');
    await sees('[role=alert]', 'Servern svarar inte');
  });
});
