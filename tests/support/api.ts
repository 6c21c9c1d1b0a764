import { expect } from 'vitest';
import { startServer } from '../../server.js';
import { later } from './store.ts';

export const PATIENTLY = { timeout: 150_000, interval: 200 };

/** A client of the API at a server's URL. A body with a `file` of `[name, bytes]` is sent as a form. */
export function client(url, headers = {}) {
  async function call(method, path, { file, ...fields } = {}) {
    const form = new FormData();
    for (const [name, value] of file ? Object.entries(fields) : []) form.set(name, value);
    if (file) form.set('file', new Blob([await file[1]]), file[0]);
    const sent = file
      ? { body: form, headers }
      : {
          body: method === 'GET' ? undefined : JSON.stringify(fields),
          headers: { 'content-type': 'application/json', ...headers },
        };
    const response = await fetch(`${url}/api/v1${path}`, { method, ...sent });
    const bytes = Buffer.from(await response.arrayBuffer());
    return {
      status: response.status,
      body: /json/.test(response.headers.get('content-type')) ? JSON.parse(bytes) : bytes,
    };
  }
  const get = async (path) => (await call('GET', path)).body;
  async function finished({ body }) {
    await expect.poll(async () => (await get(`/runs/${body.run_id}`)).status, PATIENTLY).toMatch(/completed|failed/);
    return get(`/runs/${body.run_id}`);
  }
  return { url, call, get, finished, post: (path, body) => call('POST', path, body) };
}

export async function served(services, headers) {
  const { url, stop } = await startServer(services);
  later(stop);
  return client(url, headers);
}

/** The URL that a started `kvartal serve` prints. */
export async function urlOf({ output }) {
  await expect.poll(() => output.stdout || output.stderr.match(/^[^{].*/m)?.[0], PATIENTLY).toContain('kvartal is at');
  return /http\S+/.exec(output.stdout)[0];
}
