import fs from 'node:fs';
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { messageOf, UsageError } from '../domain/errors.js';
import { cronProblem } from './cron.js';
import { decodeText } from './decode-text.js';
import { parseEnvFile } from './env-file.js';
import { parsePriceUrls } from './price-url-list.js';
import { parseWebhooks } from './webhook-list.js';

const text = z.string().optional();
const url = z.url({ protocol: /^https?$/ });
const proxy = z
  .string()
  .transform((value) => (value.includes('://') ? value : `http://${value}`))
  .optional();
const flag = z.stringbool().default(false);
const positive = (fallback: number) => z.coerce.number().positive().default(fallback);
const whole = (fallback: number) => z.coerce.number().int().positive().default(fallback);
const orZero = (fallback: number) => z.coerce.number().nonnegative().default(fallback);
const list = z
  .string()
  .default('')
  .transform((value) => value.split(/\s*,\s*/).filter(Boolean));
const cron = (fallback: string) =>
  z
    .string()
    .superRefine((value, context) => {
      const problem = value === 'off' ? undefined : cronProblem(value);
      if (problem) context.addIssue(problem);
    })
    .default(fallback);

const parsedBy = <T>(parse: (value: string) => T) =>
  z
    .string()
    .default('')
    .transform((value, context) => {
      try {
        return parse(value);
      } catch (error) {
        context.addIssue({ code: 'custom', message: messageOf(error) });
        return z.NEVER;
      }
    });

/** "name=1/2, other=3" as numbers by name, laid over the defaults. */
const numbersByModel = (defaults: Record<string, number[]>, example: string) =>
  z
    .string()
    .regex(/^(\s*[^=,\s]+=\d*\.?\d+(\/\d*\.?\d+){0,2}\s*(,|$))*$/, `a list such as ${example}`)
    .default('')
    .transform((value): Record<string, number[]> => {
      const pairs = value
        .split(',')
        .filter((pair) => pair.trim())
        .map((pair) => pair.trim().split('='));
      return {
        ...defaults,
        ...Object.fromEntries(pairs.map(([name, numbers]) => [name!, numbers!.split('/').map(Number)])),
      };
    });

const schema = z.object({
  NODE_ENV: text,
  KVARTAL_DATA_DIR: z.string().default('.kvartal'),
  KVARTAL_PROJECT_DIR: text,
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'a postgres:// URL')
    .optional(),
  KVARTAL_DATABASE_CACHE_MB: z.coerce.number().int().min(8).max(1024).optional(),
  KVARTAL_LOCK_WAIT_SECONDS: orZero(60),
  KVARTAL_LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['debug', 'info', 'warn', 'error', 'silent']))
    .optional(),

  KVARTAL_MAX_FILE_MB: positive(200),
  KVARTAL_MAX_PAGES: whole(1000),
  KVARTAL_MAX_PAGE_GLYPHS: whole(200_000),
  KVARTAL_MAX_PAGE_MEGAPIXELS: positive(80),
  KVARTAL_MAX_EXPANDED_MB: positive(300),
  KVARTAL_DOCUMENT_SECONDS: positive(300),
  KVARTAL_WORKER_MEMORY_MB: whole(1536),
  KVARTAL_OCR_PAGES: z.coerce.number().int().nonnegative().default(60),

  KVARTAL_DOWNLOAD_SECONDS: positive(120),
  KVARTAL_MAX_REDIRECTS: whole(5),
  KVARTAL_HOST_DELAY_MS: orZero(1500),
  KVARTAL_ALLOW_PRIVATE_URLS: flag,
  KVARTAL_MAX_AGE_HOURS: orZero(12),
  KVARTAL_MFN_URL: url.default('https://mfn.se'),
  KVARTAL_MFN_FEED_URL: url.default('https://feed.mfn.se'),
  KVARTAL_RATES_URL: url.default('https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist.zip'),
  KVARTAL_PRICE_URLS: parsedBy(parsePriceUrls),
  KVARTAL_CRAWL_PAGES: whole(25),
  HTTPS_PROXY: proxy,
  HTTP_PROXY: proxy,
  NO_PROXY: text,

  OPENAI_API_KEY: text,
  OPENAI_BASE_URL: url.default('https://api.openai.com/v1'),
  KVARTAL_MODEL: z.string().default('gpt-6-luna'),
  KVARTAL_STRONG_MODEL: z.string().default('gpt-6.1-sol'),
  KVARTAL_MODEL_PRICES: numbersByModel(
    {
      'gpt-6-luna': [0.1, 0.5, 0.01],
      'gpt-6.1-terra': [1, 5],
      'gpt-6.1-sol': [2, 10],
      'text-embedding-3-small': [0.02],
      'text-embedding-3-large': [0.13],
    },
    'gpt-6-luna=0.1/0.5',
  ),
  KVARTAL_WEB_SEARCH_USD: orZero(0.01),
  KVARTAL_MAX_COST_USD: orZero(0.25),
  KVARTAL_MAX_DAILY_COST_USD: orZero(5),
  KVARTAL_TIERS: z
    .string()
    .toLowerCase()
    .default('layout,vision,web')
    .transform((value) => value.split(/\s*,\s*/))
    .pipe(z.array(z.enum(['layout', 'vision', 'web']))),
  KVARTAL_OPENING: z
    .string()
    .toLowerCase()
    .default('rules')
    .pipe(z.enum(['rules', 'model'])),
  KVARTAL_RETRY_DELAY_MS: orZero(1000),
  KVARTAL_VISION_PAGES: whole(8),
  KVARTAL_VISION_PAGES_PER_METRIC: whole(2),
  KVARTAL_EMBEDDING_URL: url.optional(),
  KVARTAL_EMBEDDING_MODEL: text,
  KVARTAL_EMBEDDING_API_KEY: text,
  KVARTAL_TERM_THRESHOLDS: numbersByModel({ 'text-embedding-3-small': [0.78] }, 'nomic-embed-text=0.8'),
  KVARTAL_RRF_K: positive(60),

  LANGFUSE_PUBLIC_KEY: text,
  LANGFUSE_SECRET_KEY: text,
  LANGFUSE_BASE_URL: url.default('https://cloud.langfuse.com'),

  KVARTAL_WEBHOOKS: parsedBy(parseWebhooks),
  KVARTAL_WEBHOOK_SECONDS: positive(20),
  KVARTAL_WEBHOOK_MAX_AGE_DAYS: positive(7),

  KVARTAL_HOST: z.string().default('127.0.0.1'),
  KVARTAL_PORT: z.coerce.number().int().min(0).max(65535).default(3000),
  KVARTAL_API_TOKEN: z.string().min(16, 'at least 16 characters').optional(),
  KVARTAL_ALLOWED_HOSTS: list,
  KVARTAL_REFRESH_CRON: cron('TZ=Europe/Stockholm 0 5 * * 1'),
  KVARTAL_POLL_CRON: cron('TZ=Europe/Stockholm 20 8,13,18 * * 1-5'),
  KVARTAL_CONCURRENCY: whole(5),
  KVARTAL_RUN_TIMEOUT_MINUTES: positive(60),
  INNGEST_SERVE_ORIGIN: url.optional(),
  INNGEST_DEV: text,
  INNGEST_BASE_URL: url.optional(),
  INNGEST_EVENT_KEY: text,
  INNGEST_SIGNING_KEY: text,
});

/** Every setting, under the name of its environment variable. docs/settings.md describes them. */
export type Settings = z.infer<typeof schema>;
export type Environment = Record<string, string | undefined>;

export const SETTING_NAMES = Object.keys(schema.shape);

const MAX_SLIPS = 4;

function textOf(name: string, env: Environment): string | undefined {
  const file = env[`${name}_FILE`];
  const given = (env[name] ?? (name.endsWith('_PROXY') ? env[name.toLowerCase()] : undefined))?.trim();
  if (given || !file) return given || undefined;
  try {
    return fs.readFileSync(file, 'utf8').trim() || undefined;
  } catch (error) {
    throw new UsageError(`${name}_FILE cannot be read: ${messageOf(error)}`);
  }
}

/** A number may have a decimal comma or spaces between its thousands. "1.000" could be one or a thousand, and is refused. */
function valueOf(name: string, env: Environment): string | undefined {
  const value = textOf(name, env);
  const field: unknown = schema.shape[name as keyof Settings];
  if (!value || !(field instanceof z.ZodDefault && field.unwrap() instanceof z.ZodNumber)) return value;
  if (/^[1-9]\d{0,2}([.,]\d{3})+$/.test(value))
    throw new UsageError(
      `The setting ${name} is wrong: "${value}" could be read in two ways. Write it without a thousands mark, or with fewer decimals.`,
    );
  return value.replace(/(?<=\d)\s(?=\d{3}\b)/g, '').replace(',', '.');
}

/** Validates settings. An empty value counts as unset, and NAME_FILE names a file that holds NAME. */
export function parseSettings(env: Environment): Settings {
  const parsed = schema.safeParse(Object.fromEntries(SETTING_NAMES.map((name) => [name, valueOf(name, env)])));
  if (parsed.success) return parsed.data;
  throw new UsageError(
    parsed.error.issues.map(({ path, message }) => `The setting ${String(path[0])} is wrong: ${message}`).join('\n'),
  );
}

/** Warnings about names that look like kvartal's settings and are none. */
export function unknownSettings(env: Environment): string[] {
  return Object.keys(env)
    .filter((name) => /^KVARTAL_/i.test(name) && !SETTING_NAMES.includes(name.replace(/_FILE$/, '')))
    .map((name) => {
      const nearest = closest(name.toUpperCase(), SETTING_NAMES);
      const advice = distance(name.toUpperCase(), nearest) <= MAX_SLIPS ? ` Did you mean ${nearest}?` : '';
      return `${name} is no setting, and has no effect.${advice}`;
    });
}

/** Settings from the environment, and from .env for those that it does not set. */
export async function loadSettings(
  warn: (message: string) => void = () => undefined,
  given: Environment = {},
): Promise<Settings> {
  const hasFile = fs.statSync('.env', { throwIfNoEntry: false })?.isFile();
  const env = {
    ...(hasFile ? parseEnvFile(await decodeText(fs.readFileSync('.env')), SETTING_NAMES) : {}),
    ...process.env,
    ...given,
  };
  for (const warning of unknownSettings(env)) warn(warning);
  return parseSettings(env);
}
