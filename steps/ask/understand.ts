// From a question as it is typed to the one that is answered.
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import { followUpsOf } from '../../domain/ask/follow-up.js';
import { withSlangWrittenOut, withTyposMended } from '../../domain/ask/respell.js';
import { KvartalError } from '../../domain/errors.js';
import { says } from '../../domain/language/word-lists.js';
import type { Intent } from '../../domain/library/questions.js';
import type { Language } from '../../domain/text.js';
import type { Answer } from './answer.js';
import { answerFromRows } from './from-rows.js';
import { isUnderstood, type QuestionReader } from './question-reader.js';

interface Understood {
  question: string;
  intent: Intent;
  /** The answer, where the question names a printed row. */
  row?: Answer;
}

const isClear = ({ intent }: Understood): boolean => isUnderstood(intent);

/** As typed, then with its slang written out, then with its typos mended. A printed label goes before any guess. */
async function spelledOut(services: Services, reader: QuestionReader, typed: string): Promise<Understood> {
  async function reading(question: string, last?: Understood): Promise<Understood> {
    if (last && question === last.question.normalize('NFC')) return last;
    const intent = reader.read(question);
    const row = await answerFromRows(services, reader, question, intent);
    return { question, row, intent: row ? { ...intent, route: 'metrics', unused: [] } : intent };
  }
  const asTyped = await reading(typed);
  if (isClear(asTyped)) return asTyped;
  const written = await reading(withSlangWrittenOut(typed, asTyped.intent.unused), asTyped);
  if (isClear(written)) return written;
  const mended = await reading(withTyposMended(written.question, written.intent.unused, reader.knownFor([])), written);
  if (isClear(mended)) return mended;
  // The documents are searched for the words as they were typed.
  return written.intent.route === 'metrics' ? written : asTyped;
}

/** `before` is the question that this one may build on. */
export async function understand(
  services: Services,
  reader: QuestionReader,
  typed: string,
  before?: string,
): Promise<Understood> {
  const alone = await spelledOut(services, reader, typed);
  if (before === undefined || (isClear(alone) && !says(typed, 'ask_follow_up'))) return alone;
  const { query } = reader.read(before);
  const known = reader.knownFor(query.companies);
  const readingsOf = (spelling: string) =>
    Promise.all(
      followUpsOf(spelling, { question: before, query }, known).map((whole) => spelledOut(services, reader, whole)),
    );
  const { unused } = reader.read(typed);
  const written = withSlangWrittenOut(typed, unused);
  const mended = withTyposMended(written, unused, known);
  const readings = await readingsOf(written);
  const guesses = mended === written ? [] : await readingsOf(mended);
  return [...guesses, ...readings].find(isClear) ?? readings[0] ?? alone;
}

export const shownAsRead = (answer: Answer, question: string, language: Language): Answer => ({
  ...answer,
  answer: `${answer.answer}\n${WORDS[language].takenAs} "${question}"`,
  read_as: question,
});

/** An earlier question, as it was understood. */
export async function questionAsRead(sql: Queries, id: string): Promise<string> {
  const [asked] = await sql<{ question: string }[]>`
    select coalesce(answer ->> 'read_as', source) as question from raw.questions join raw.runs using (id) where id = ${id}`;
  if (!asked) throw new KvartalError('not_found', `No question has the id "${id}".`);
  return asked.question;
}

export async function lastQuestionId(sql: Queries): Promise<string> {
  const [last] = await sql<{ id: string }[]>`
    select id from raw.questions join raw.runs using (id) order by started_at desc limit 1`;
  if (!last) throw new KvartalError('not_found', 'No question has been asked yet, so there is none to follow.');
  return last.id;
}
