import { expect, test } from 'vitest';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { extract, newStore, open } from '../support/store.ts';

test.skipIf(!findChromium())(
  'a page that waits for a build says so, until it is shown',
  { tags: ['long'] },
  async () => {
    const services = open(await newStore({}, { embedded: true }));
    await extract(services, report());
    const { api, newTab } = await browse(services);
    const tab = await newTab();
    await tab.open('latest');
    await tab.sees('h1', '2025Q3');

    // Holding the one connection keeps the build from ending.
    const held = await (await services.db()).reserve();
    const building = buildMarts(services, { full: true });
    try {
      await tab.open('reports');
      await tab.sees('.waiting', 'Waiting while the figures are worked out');
    } finally {
      held.release();
    }
    await building;
    await tab.sees('h1', 'Reports');
    await tab.sees('.waiting', /^$/);
    expect(await api.get('/status')).toEqual({ work: null });
  },
);
