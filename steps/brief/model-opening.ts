import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import type { Line, WordedBrief } from '../../domain/brief/brief.js';
import { splitCitation } from '../../domain/brief/phrases.js';
import { sayIn } from '../../domain/brief/words.js';
import { KvartalError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { unfoundedNumbers } from '../../domain/numbers-in-text.js';
import { askModel } from '../llm/ask-model.js';

const [FEWEST, MOST, LONGEST] = [3, 5, 700];

const schema = z.object({ sentences: z.array(z.object({ text: z.string(), rests_on: z.array(z.number().int()) })) });
const INSTRUCTIONS = `Write the opening of an equity analyst's note on a property company's report: ${FEWEST} to ${MOST} short sentences on what matters most, in at most ${LONGEST} characters.
Lead with the outcome against estimates and guidance. Then take a changed forecast, rating or dividend, a limit that is near, and the largest move with the cause that the report gives.
Say only what the numbered lines say. Copy each number exactly as it is written there, and work out none. Give no page numbers, and no advice.
In rests_on, list the lines that each sentence takes anything from.`;

/** A model's sentence, cited as the lines that it rests on are. Undefined if it has a number that is none of theirs. */
function founded({ text, rests_on }: z.infer<typeof schema>['sentences'][number], lines: Line[], title: string) {
  const bases = rests_on.flatMap((number) => lines[number - 1] ?? []);
  const sources = [title, ...bases.map((line) => splitCitation(line)[0])];
  if (bases.length === 0 || unfoundedNumbers(text, sources).length > 0) return undefined;
  const citations = unique(bases.map((line) => splitCitation(line)[1].slice(1, -1))).filter(Boolean);
  const said = text.replace(/\s+/g, ' ').trim().replace(/\.$/, '');
  return {
    text: citations.length ? `${said} (${citations.join('; ')}).` : `${said}.`,
    figures: bases.flatMap(({ figures }) => figures),
    place: bases[0]!.place,
  };
}

/** The brief with an opening that a model has written. If that fails or cannot be trusted, the brief is left as it is. */
export async function withModelOpening(services: Services, brief: WordedBrief): Promise<WordedBrief> {
  const { title, language, opening, sections, footer } = brief;
  const lines = [
    ...opening,
    ...sections.flatMap((own) => own.lines.flatMap((line) => [line, line.quote ?? []].flat())),
  ];
  const headingOf = (line: Line) => sections.find((own) => own.lines.includes(line))?.title;
  const data = {
    title,
    language,
    lines: lines.map((line, at) => ({ number: at + 1, under: headingOf(line), text: line.text })),
  };
  const question = { name: 'opening', instructions: INSTRUCTIONS, data, schema };
  const unused = (why: string) => (services.warn(`The model's opening is not used: ${why}`), brief);

  const reply = await askModel(services, { runId: randomUUID(), tier: 'opening' }, question).catch((error: unknown) => {
    if (error instanceof KvartalError) return error;
    throw error;
  });
  if (reply instanceof KvartalError) return unused(reply.message);
  const sentences = reply.answer?.sentences ?? [];
  const length = sentences.map(({ text }) => text).join(' ').length;
  if (sentences.length < FEWEST || sentences.length > MOST || length > LONGEST)
    return unused('it has the wrong length.');
  const written = sentences.flatMap((sentence) => founded(sentence, lines, title) ?? []);
  if (written.length < sentences.length) return unused('it has a number that stands in no line that it cites.');
  const credit = [sayIn(language)('by_model'), footer].filter(Boolean).join(' ');
  return { ...brief, opening: written, opening_by: 'model', footer: credit };
}
