import type { Services } from '../adapters/services.js';
import { askQuestion, giveFeedback } from '../steps/ask/ask.js';
import { lastQuestionId } from '../steps/ask/understand.js';
import { catchUp, placeOf } from './library.js';
import { print, printJson, tell } from './output.js';

export async function ask(
  services: Services,
  question: string,
  options: { collection?: string; follow?: boolean; json?: boolean },
): Promise<void> {
  const result = await askQuestion(services, question, {
    collection: options.collection,
    follows: options.follow ? await lastQuestionId(await services.db()) : undefined,
    prepareLibrary: () => catchUp(services, options),
  });
  result.notes.forEach(tell);
  if (options.json) return printJson(result);
  print(result.answer);
  if (result.suggestion) print(`This can be answered: kvartal ask "${result.suggestion.replace(/["$`\\!]/g, '')}"`);
  if (result.passages?.length) print('\nThe nearest passages:');
  [...result.citations, ...(result.passages ?? [])].forEach((citation, index) =>
    print(
      `\n[${index + 1}] ${placeOf(citation)}${citation.quote.replace(/^(?=.)/gm, '\n    ').replaceAll('\n\n', '\n')}`,
    ),
  );
  tell(`\nAnswered by ${result.route}. Rate it: kvartal feedback ${result.id} good|bad`);
}

export async function feedback(
  services: Services,
  id: string,
  rating: string,
  comment: string | undefined,
): Promise<void> {
  await giveFeedback(services, id, rating === 'good', comment);
  print('Your rating is saved.');
}
