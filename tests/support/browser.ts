import { chromium } from 'playwright-core';
import { served } from './api.ts';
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
  const page = await browser.newPage({ locale: 'en-GB', bypassCSP });
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on(
    'request',
    (request) => request.url().includes(api.url) || request.url().startsWith('data:') || problems.push(request.url()),
  );
  return { api, page, problems, open: (view) => page.goto(`${api.url}/#${view}`) };
}
