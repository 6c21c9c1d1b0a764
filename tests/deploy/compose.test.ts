import fs from 'node:fs';
import path from 'node:path';
import { load, YAML11_SCHEMA } from 'js-yaml';
import { expect, test } from 'vitest';
import { proxyFor } from '../../adapters/proxy.js';
import { parseSettings, SETTING_NAMES } from '../../adapters/settings.js';
import { ROOT } from '../support/machine.ts';

// YAML 1.1 has the merge keys that Compose reads.
const { services } = load(fs.readFileSync(path.join(ROOT, 'docker-compose.yml'), 'utf8'), { schema: YAML11_SCHEMA });

test.each(['app', 'worker'])(
  "Compose gives the %s all of .env, so that a gateway's key goes to the gateway",
  (name) => {
    const dotEnv = {
      OPENAI_BASE_URL: 'https://gateway.test/v1',
      OPENAI_API_KEY: 'its key',
      HTTP_PROXY: 'http://proxy.test:3128',
      KVARTAL_HOST: '127.0.0.1',
      KVARTAL_API_TOKEN: 'a'.repeat(16),
    };
    const own = Object.entries(services[name].environment).map(([key, value]) => [
      key,
      String(value).replace(/\$\{(\w+)[^}]*\}/g, (_all, variable) => dotEnv[variable] ?? 'x'),
    ]);
    expect([services[name].env_file, own.filter(([key]) => !SETTING_NAMES.includes(key))]).toEqual(['.env', []]);
    const settings = parseSettings({ ...dotEnv, ...Object.fromEntries(own) });
    const urls = [settings.INNGEST_BASE_URL, settings.INNGEST_SERVE_ORIGIN, settings.OPENAI_BASE_URL];
    expect(urls.map((url) => proxyFor(settings, new URL(url)))).toEqual([undefined, undefined, dotEnv.HTTP_PROXY]);
    expect(services.inngest.environment.NO_PROXY).toMatch(/^app,/);
    expect(settings).toMatchObject({
      ...dotEnv,
      KVARTAL_HOST: '0.0.0.0',
      INNGEST_SERVE_ORIGIN: 'http://app:3000',
    });
  },
);

test('Compose pins its images to a release, and publishes single ports on loopback', () => {
  const all = Object.values(services);
  expect(all.flatMap(({ image }) => image ?? [])).toEqual(Array(3).fill(expect.stringMatching(/:v?\d+\.\d+\.\d+/)));
  expect(all.flatMap(({ ports }) => ports ?? [])).toEqual(
    Array(3).fill(expect.stringMatching(/^127\.0\.0\.1:\d+:\d+$/)),
  );
  expect(services.worker.ports).toBeUndefined();
});

test("Compose's pgvector is past those that can corrupt an index on vacuum", () => {
  const version = /:([\d.]+)/.exec(services.postgres.image)[1];
  expect(version.localeCompare('0.8.4', 'en', { numeric: true })).toBeGreaterThanOrEqual(0);
});
