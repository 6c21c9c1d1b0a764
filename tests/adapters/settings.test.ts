import { expect, test } from 'vitest';
import { parseEnvFile } from '../../adapters/env-file.js';
import { serveOrigin } from '../../adapters/inngest-endpoint.js';
import { proxyFor } from '../../adapters/proxy.js';
import { parseSettings, SETTING_NAMES, unknownSettings } from '../../adapters/settings.js';

test('a title or a section in .env swallows nothing, and a setting with no value is named', () => {
  const text = 'Mina inställningar\r\n[kvartal]\r\nKVARTAL_MAX_COST_USD = 0,10 # tak\r\nexport kvartal_model="a #b"';
  expect(parseSettings(parseEnvFile(text, SETTING_NAMES))).toMatchObject({
    KVARTAL_MAX_COST_USD: 0.1,
    KVARTAL_MODEL: 'a #b',
  });
  expect(() => parseEnvFile('\nKVARTAL_MAX_PAGES: 5', SETTING_NAMES)).toThrow('Line 2');
});

test('a number that reads two ways is refused, and a misspelt name is pointed out', () => {
  expect(() => parseSettings({ KVARTAL_MAX_PAGES: '1.000' })).toThrow('two ways');
  expect(parseSettings({ KVARTAL_MAX_PAGES: '1 000', KVARTAL_MAX_COST_USD: '0.125' })).toMatchObject({
    KVARTAL_MAX_PAGES: 1000,
    KVARTAL_MAX_COST_USD: 0.125,
  });
  expect(unknownSettings({ KVARTAL_MAX_COST: '1', KVARTAL_API_TOKEN_FILE: 'a' })).toEqual([
    expect.stringContaining('Did you mean KVARTAL_MAX_COST_USD?'),
  ]);
});

test('a proxy is used but for NO_PROXY and loopback', () => {
  const settings = parseSettings({ https_proxy: 'proxy.test:3128', NO_PROXY: '.inside.test, other.test:443' });
  const urls = ['https://a.test', 'https://x.inside.test', 'https://other.test', 'https://127.0.0.1', 'http://a.test'];
  expect(urls.map((url) => proxyFor(settings, new URL(url)))).toEqual([
    'http://proxy.test:3128',
    ...Array(4).fill(undefined),
  ]);
});

test('the origin that Inngest is given comes from the settings', () => {
  const originOf = (env) => serveOrigin(parseSettings({ INNGEST_BASE_URL: 'http://inngest.test', ...env }), 3000);
  expect(
    [{}, { KVARTAL_HOST: '0.0.0.0', KVARTAL_ALLOWED_HOSTS: 'app' }, { INNGEST_SERVE_ORIGIN: 'https://k.test/' }].map(
      originOf,
    ),
  ).toEqual(['http://127.0.0.1:3000', 'http://app:3000', 'https://k.test']);
});

test('a schedule that Inngest would refuse is refused at the start', () => {
  const parse = (schedule) => () => parseSettings({ KVARTAL_POLL_CRON: schedule });
  for (const good of ['off', '*/15 6-18/2 1,15 JAN-jun mon-FRI', 'TZ=Europe/Stockholm 0 5 ? * 0', 'TZ=UTC 0 0 * * 6'])
    expect(parse(good)).not.toThrow();
  for (const bad of ['60 * * * *', '0 5 L * *', '0 5 * * fri-mon', '*/0 * * * *', '0 5 * *', 'TZ=Stockholm 0 5 * * 1'])
    expect(parse(bad)).toThrow('KVARTAL_POLL_CRON');
  expect(parse('0 5 * * 1-7')).toThrow('Sunday is 0');
});
