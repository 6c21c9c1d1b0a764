// The setting KVARTAL_WEBHOOKS. No message here holds a URL or a secret.
import type { Language } from '../domain/text.js';

export const WEBHOOK_FORMATS = ['json', 'slack', 'teams'] as const;

export interface Webhook {
  url: string;
  format: (typeof WEBHOOK_FORMATS)[number];
  language: Language;
  group?: string;
  secret?: string;
  /** What logs and messages call it. */
  name: string;
}

const SECRET = /^(whsec_)?[A-Za-z\d+/]{32,}={0,2}$/;
const HOW_TO_MAKE_ONE = 'Make one with: echo "whsec_$(openssl rand -base64 32)"';

function formatFor(host: string): Webhook['format'] {
  if (host === 'hooks.slack.com') return 'slack';
  return /\.(logic\.azure|api\.powerplatform)\.com$/.test(host) ? 'teams' : 'json';
}

function webhookOf(entry: string, number: number): Webhook {
  const fail = (problem: string): never => {
    throw new Error(`webhook ${number} ${problem}`);
  };
  // An option's value runs up to the next option, so a group's name may have spaces.
  const [url = '', ...given] = entry.split(/\s+(?=\w+\s*=)/);
  if (/\s/.test(url) || !URL.canParse(url) || !/^https?:/i.test(url))
    fail('must be an http or https URL, followed by options such as format=slack');
  const { hostname, username, password } = new URL(url);
  if (username || password) fail('has a user or a password in its URL, which cannot be sent');
  const options = Object.fromEntries(
    given
      .map((option) => /^(\w+)\s*=\s*["']?(.*?)["']?$/s.exec(option)!)
      .map(([, key, value]) => [key!.toLowerCase(), value!]),
  );
  const { format: typed, language = 'en', group, secret, ...unknown } = options;
  if (Object.keys(unknown).length) fail('has an unknown option. They are format, language, group and secret');
  const format = WEBHOOK_FORMATS.find((own) => own === (typed?.toLowerCase() ?? formatFor(hostname)));
  if (!format) return fail('needs format=json, slack or teams');
  if (!['sv', 'en'].includes(language.toLowerCase())) fail('needs language=sv or en');
  if (format === 'json' && !SECRET.test(secret ?? ''))
    fail(`is signed JSON, and needs secret=whsec_…. ${HOW_TO_MAKE_ONE}`);
  return {
    url,
    format,
    language: language.toLowerCase() as Language,
    group,
    secret,
    name: `webhook ${number} (${format})`,
  };
}

/** Entries stand on lines of their own, or with semicolons between them. */
export const parseWebhooks = (text: string): Webhook[] =>
  text
    .split(/[;\r\n]|,(?=\s*https?:)/)
    .map((entry) => entry.trim())
    .filter(Boolean)
    .map((entry, at) => webhookOf(entry, at + 1));
