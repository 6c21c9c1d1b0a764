import type { MetricUnit } from '../domain/catalogue.js';
import { formatValue } from '../domain/display/format.js';
import { ApiError } from './api.js';
import { isWord, language, say, type Word } from './words.js';

/** Codes that the page says in the same words. */
const ALIKE: [RegExp, string][] = [
  [/^model_.*/, 'model'],
  [/^database_.*/, 'database'],
  [/^too_(slow|deep|many_pixels)$/, 'too_heavy'],
  [/^(http.*|robots|redirects|timeout)$/, 'network'],
];

function paramsOf({ code, params }: ApiError) {
  if (code !== 'implausible_value') return params;
  const limit = (value: unknown) => formatValue(Number(value), params.unit as MetricUnit, null, language());
  return { ...params, low: limit(params.low), high: limit(params.high) };
}

/** A failure in the page's own words, by its code. `usage` says what a refused input means where it was given. */
export function errorText(error: unknown, usage: Word = 'error_usage'): string {
  if (!(error instanceof ApiError)) return say('error_page');
  const code = ALIKE.find(([pattern]) => pattern.test(error.code))?.[1] ?? error.code;
  const key = code === 'usage' ? usage : `error_${code}`;
  const text = say(isWord(key) ? key : 'error_server', paramsOf(error));
  return error.params.line ? `${say('nothing_imported')} ${text}` : text;
}
