import os from 'node:os';
import { fetchFor } from './proxy.js';
import type { Settings } from './settings.js';

/** Production mode checks the signature of every call from Inngest. */
export function isProduction({ NODE_ENV, INNGEST_DEV, INNGEST_SIGNING_KEY }: Settings): boolean {
  if (NODE_ENV === 'production') return true;
  return INNGEST_DEV ? /^(0|false)$/i.test(INNGEST_DEV) : Boolean(INNGEST_SIGNING_KEY);
}

/** The Inngest server's address; undefined for Inngest Cloud. */
export function inngestUrl(settings: Settings): string | undefined {
  const devUrl = /^https?:/.test(settings.INNGEST_DEV ?? '') ? settings.INNGEST_DEV : 'http://127.0.0.1:8288';
  return settings.INNGEST_BASE_URL ?? (isProduction(settings) ? undefined : devUrl);
}

export const HOW_TO_START_INNGEST =
  'Start one with `npm run dev`, or `npx inngest-cli dev -u <this server>/api/inngest`, or set INNGEST_BASE_URL.';

/** Whether the Inngest server answers. Inngest Cloud is taken to. */
export async function isInngestUp(settings: Settings): Promise<boolean> {
  const url = inngestUrl(settings);
  return (
    !url ||
    fetchFor(settings)(new URL('/health', url), { signal: AbortSignal.timeout(2000) }).then(
      ({ status }) => status < 500,
      () => false,
    )
  );
}

/** Whether the Inngest server has an app's functions: one that starts in a new folder has none. Undefined if it does not say. */
export async function inngestKnows(settings: Settings, appId: string): Promise<boolean | undefined> {
  const url = inngestUrl(settings);
  if (!url) return undefined;
  try {
    const response = await fetchFor(settings)(new URL(`/v1/apps/${appId}/functions`, url), {
      headers: settings.INNGEST_SIGNING_KEY ? { authorization: `Bearer ${settings.INNGEST_SIGNING_KEY}` } : {},
      signal: AbortSignal.timeout(2000),
    });
    const functions: unknown = (await response.json()) ?? [];
    return response.ok && Array.isArray(functions) ? functions.length > 0 : undefined;
  } catch {
    return undefined;
  }
}

/** Where Inngest reaches this server. It comes from the settings alone, never from a request. */
export function serveOrigin(settings: Settings, port: number): string {
  const {
    INNGEST_SERVE_ORIGIN,
    KVARTAL_HOST: host,
    KVARTAL_ALLOWED_HOSTS: [allowed],
  } = settings;
  if (INNGEST_SERVE_ORIGIN) return new URL(INNGEST_SERVE_ORIGIN).origin;
  if (!inngestUrl(settings) && allowed) return `https://${allowed}`;
  const isEverywhere = ['0.0.0.0', '::'].includes(host);
  const name = isEverywhere ? (allowed ?? (isProduction(settings) ? os.hostname() : '127.0.0.1')) : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}
