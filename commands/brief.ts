import type { Services } from '../adapters/services.js';
import { briefMarkdown, briefText } from '../domain/brief/formats.js';
import { linksFor } from '../domain/brief/links.js';
import { briefHtml } from '../domain/brief/sheet.js';
import type { Language } from '../domain/text.js';
import { firstTake } from '../steps/brief/first-take.js';
import { print, printJson } from './output.js';

const FORMATS = { text: briefText, markdown: briefMarkdown, html: briefHtml };

interface Options {
  language: Language;
  format: keyof typeof FORMATS | 'json';
  json?: boolean;
  opening?: 'rules' | 'model';
}

export async function brief(
  services: Services,
  company: string,
  quarter: string | undefined,
  { language, format, json, opening }: Options,
): Promise<void> {
  if (opening) services.settings.KVARTAL_OPENING = opening;
  const own = await firstTake(services, company, quarter, language);
  if (json || format === 'json') printJson(own);
  else print(FORMATS[format](own, linksFor(own)));
}
