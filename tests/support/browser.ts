import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { PATIENTLY, served } from './api.ts';
import { findChromium } from './machine.ts';
import { later } from './store.ts';

export async function browse(services, { bypassCSP = false } = {}) {
  const api = await served(services);
  // No name resolves, so the browser can reach nothing but the server.
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  later(() => browser.close());
  const problems = [];

  /** A new tab with nothing stored. */
  async function newTab(options = {}) {
    const page = await browser.newPage({ locale: 'en-GB', bypassCSP, ...options });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on(
      'request',
      (request) => request.url().includes(api.url) || request.url().startsWith('data:') || problems.push(request.url()),
    );
    later(() => page.close());
    return {
      page,
      open: (view) => page.goto(`${api.url}/#${view}`),
      button: (name, within = 'body') => page.locator(within).getByRole('button', { name, exact: true }),
      /** Waits until the texts of what a selector finds match. */
      sees: (selector, pattern) =>
        expect
          .poll(async () => (await page.locator(selector).allInnerTexts()).join('\n'), {
            ...PATIENTLY,
            timeout: 90_000,
          })
          .toMatch(pattern),
      /** Chooses files, given as `[name, bytes]`, in the first drop zone. */
      choose: async (...files) =>
        page
          .locator('.drop input')
          .first()
          .setInputFiles(
            await Promise.all(
              files.map(async ([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(await bytes) })),
            ),
          ),
    };
  }
  return { api, problems, newTab };
}

export const PHONE = { viewport: { width: 375, height: 740 } };
