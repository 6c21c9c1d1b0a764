/** One request, and what came of it. */
export interface Exchange {
  url: string;
  status?: number;
  headers?: Record<string, string>;
  body?: string;
  /** Why no answer came. */
  error?: string;
}

const KEPT_HEADERS = ['content-type', 'location', 'retry-after', 'server', 'cf-mitigated'];
const SECRET = String.raw`[\w.-]{0,40}(?:token|key|secret|sig|auth(?!or(?!i))|sess|passw|pwd|credential|jwt|csrf|nonce|cookie)[\w.-]{0,40}`;
// In each, what follows the first group is the secret.
const PLACES = [
  String.raw`(https?:\\?/\\?/)[^\s/\\"'<>@]+@`,
  String.raw`((?:[?&;]|\\u0026)(?:${SECRET}|code|sid)=)[^\s&"'<>\\#]+`,
  String.raw`(\b${SECRET}["']?\s{0,3}[:=]\s{0,3}["'])[^"'\\<>]+`,
  String.raw`(name=["']${SECRET}["'][^<>]{0,80}?(?:content|value)=["'])[^"']+`,
  String.raw`()\beyJ[\w-]+\.[\w-]+\.[\w-]+`,
].map((pattern) => new RegExp(pattern, 'gi'));

/** Takes out the passwords and tokens of URLs, scripts and forms. */
export const withoutSecrets = (text: string): string =>
  PLACES.reduce(
    (rest, place) => rest.replace(place, (found, lead: string) => (found.endsWith('@') ? lead : `${lead}REMOVED`)),
    text,
  );

/** An exchange that may be shown to others. */
export function publicExchange({ url, status, headers = {}, body, error }: Exchange): Exchange {
  const kept = Object.entries(headers).filter(([name]) => KEPT_HEADERS.includes(name));
  return {
    url: withoutSecrets(url),
    status,
    headers: Object.fromEntries(kept.map(([name, value]) => [name, withoutSecrets(value)])),
    body: body && withoutSecrets(body),
    error: error && withoutSecrets(error),
  };
}
