// The setting KVARTAL_PRICE_URLS. A URL may hold a token, so no message here repeats one.
import { isUrl } from './files.js';

/** A file of prices, with what it may not say itself. */
export interface PriceUrl {
  url: string;
  options: { company?: string; class?: string; currency?: string; column?: string };
  /** What logs, messages and the record of imports call it. */
  name: string;
}

const OPTIONS = ['company', 'class', 'currency', 'column'];

function priceUrlOf(entry: string, number: number): PriceUrl {
  // An option's value runs up to the next option, so a company's name may have spaces.
  const [url = '', ...given] = entry.split(/\s+(?=\w+\s*=)/);
  if (/\s/.test(url) || !isUrl(url) || !URL.canParse(url))
    throw new Error(`price URL ${number} must be an http or https URL, followed by options such as company=NAME`);
  const options = given
    .map((option) => /^(\w+)\s*=\s*["']?(.*?)["']?$/s.exec(option)!)
    .map(([, key, value]) => [key!.toLowerCase(), value!] as const);
  if (options.some(([key]) => !OPTIONS.includes(key)))
    throw new Error(`price URL ${number} has an unknown option. They are ${OPTIONS.join(', ')}`);
  return { url, options: Object.fromEntries(options), name: `price URL ${number} (${new URL(url).host})` };
}

/** Entries stand on lines of their own, or with semicolons between them. A URL may hold commas and semicolons itself. */
export const parsePriceUrls = (text: string): PriceUrl[] =>
  text
    .split(/[\r\n]|;\s|[;,\s](?=https?:\/\/)/i)
    .map((entry) => entry.trim().replace(/\s*[;,]$/, ''))
    .filter(Boolean)
    .map((entry, at) => priceUrlOf(entry, at + 1));
