import type { Dispatcher } from 'undici';
import { memoize } from '../domain/lists.js';
import type { Settings } from './settings.js';

export const isLoopback = (address: string): boolean => /^(localhost|(::ffff:)?127(\.\d+){3}|::1)$/i.test(address);

/** The proxy that a URL goes through, by HTTPS_PROXY, HTTP_PROXY and NO_PROXY. Loopback never does. */
export function proxyFor({ HTTPS_PROXY, HTTP_PROXY, NO_PROXY = '' }: Settings, url: URL): string | undefined {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const isExempt = NO_PROXY.toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const name = entry.replace(/^\*?\./, '').replace(new RegExp(`:${port}$`), '');
      return entry === '*' || host === name || host.endsWith(`.${name}`);
    });
  if (isExempt || isLoopback(host)) return undefined;
  return url.protocol === 'https:' ? (HTTPS_PROXY ?? HTTP_PROXY) : HTTP_PROXY;
}

// Plain HTTP is forwarded, not tunnelled: proxies such as Squid allow CONNECT only to port 443.
export const proxyAgent = memoize(
  async (uri): Promise<Dispatcher> => new (await import('undici')).ProxyAgent({ uri, proxyTunnel: false }),
);

/** `fetch` for the services that the operator has configured. */
export const fetchFor =
  (settings: Settings): typeof fetch =>
  async (input, init) => {
    const proxy = proxyFor(settings, new URL(input instanceof Request ? input.url : input));
    if (!proxy) return fetch(input, init);
    // Node's own fetch takes only the agents of the undici that it was built with.
    const request = new Request(input, init);
    const response = await (
      await import('undici')
    ).fetch(request.url, {
      method: request.method,
      headers: [...request.headers],
      body: request.body && (await request.arrayBuffer()),
      redirect: request.redirect,
      signal: init?.signal ?? request.signal,
      dispatcher: await proxyAgent(proxy),
    });
    return response as unknown as Response;
  };
