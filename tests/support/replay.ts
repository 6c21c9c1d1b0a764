// Replays a file from `kvartal discover --record` on loopback.
import fs from 'node:fs';
import { serve } from './servers.ts';

const ORIGIN = /https?:\/\/[\w.-]+(?::\d+)?/g;

/** One server for each recorded host. Every address in a reply is led to loopback, also of a host that was not asked. */
export async function replay(file) {
  const { mfn_url, mfn_feed_url, companies, exchanges } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const [servers, unrecorded] = [new Map(), []];
  const elsewhere = await serve(({ url }) => void unrecorded.push(url.href));
  const local = (text) => text.replace(ORIGIN, (origin) => (servers.get(origin) ?? elsewhere).url);

  function answer(url, response) {
    const recorded = exchanges.filter((exchange) => exchange.url === url);
    if (recorded.length === 0) return void unrecorded.push(url);
    // Replies to one address come in their order, and the last is repeated.
    if (recorded.length > 1) exchanges.splice(exchanges.indexOf(recorded[0]), 1);
    const { status, headers, body = '', error } = recorded[0];
    if (error) return void response.writeHead(200).destroy();
    const own = Object.entries(headers).map(([name, value]) => [
      name,
      local(value).replace(/charset=[\w-]+/, 'charset=utf-8'),
    ]);
    return { status, headers: Object.fromEntries(own), body: local(body) };
  }

  for (const origin of new Set(exchanges.map(({ url }) => new URL(url).origin)))
    servers.set(origin, await serve(({ url }, response) => answer(origin + url.pathname + url.search, response)));
  return {
    local,
    unrecorded,
    companies: companies.map((company) => ({ ...company, ir_url: company.ir_url && local(company.ir_url) })),
    env: { KVARTAL_MFN_URL: local(mfn_url), KVARTAL_MFN_FEED_URL: local(mfn_feed_url) },
  };
}
