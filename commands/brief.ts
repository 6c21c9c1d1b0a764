import type { Services } from '../adapters/services.js';
import { briefMarkdown, briefText } from '../domain/brief/wording.js';
import type { Language } from '../domain/text.js';
import { firstTake } from '../steps/brief/first-take.js';
import { print, printJson } from './output.js';

export async function brief(
  services: Services,
  company: string,
  quarter: string | undefined,
  { language, format, json }: { language: Language; format: 'text' | 'markdown' | 'json'; json?: boolean },
): Promise<void> {
  const own = await firstTake(services, company, quarter, language);
  if (json || format === 'json') printJson(own);
  else print(format === 'markdown' ? briefMarkdown(own) : briefText(own));
}
