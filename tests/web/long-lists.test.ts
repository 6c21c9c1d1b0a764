import { expect, test } from 'vitest';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { extract, newServices, query } from '../support/store.ts';

test.skipIf(!findChromium())(
  'the page asks only for the rows and columns that it shows',
  { tags: 'long' },
  async () => {
    const services = await newServices();
    await extract(services, report(), { source: 'sound.pdf' });
    await query(
      services,
      `insert into raw.reports (id, source, language, currency, page_count)
    select repeat(md5(n::text), 2), 'unread-' || n || '.pdf', 'sv', 'SEK', 1 from generate_series(1, 60) as n`,
    );
    const { newTab, problems } = await browse(services);
    const { page, open, button, sees } = await newTab();

    await open('reports');
    await sees('tbody tr', /unread-1\.pdf/);
    expect(await page.locator('tbody tr').count()).toBe(50);
    await button('Next page').click();
    await sees('tbody tr:last-child', /sound\.pdf/);
    expect(await page.locator('tbody tr').count()).toBe(11);
    await page.getByLabel('Whose reports').selectOption({ label: 'Testhus Fastigheter' });
    await sees('tbody', /^sound\.pdf/);

    await open('review?page=9');
    await page.waitForURL(/page=2/);
    await sees('tbody tr', /unread-/);

    const asked = page.waitForRequest(/peer-table/);
    await open('peers?columns=cash,property_value');
    expect(new URL((await asked).url()).searchParams.get('metric')).toBe(
      'cash,property_value,net_debt_to_property_value_pct,ltv,nrv_discount_pct,property_yield',
    );
    await sees('tbody td[data-metric=property_value]', /19,000/);
    expect(problems).toEqual([]);
  },
);
