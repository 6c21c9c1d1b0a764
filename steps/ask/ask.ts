import { randomUUID } from 'node:crypto';
import { insertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { withYearAsBucket } from '../../domain/ask/named-breakdowns.js';
import type { CommitmentQuestion } from '../../domain/ask/read-commitments.js';
import { KvartalError, messageOf, UsageError } from '../../domain/errors.js';
import { says } from '../../domain/language/word-lists.js';
import { unique } from '../../domain/lists.js';
import { quarterLabel } from '../../domain/periods.js';
import { fold, wordsOf } from '../../domain/text.js';
import { finishRun, inPhase, type RunRef, startRun } from '../audit/runs.js';
import { type Hit, searchLibrary } from '../library/search.js';
import { hasModelKey } from '../llm/ask-model.js';
import { type Answer, type AnsweredQuestion, notEnough } from './answer.js';
import { answerWithCommitments } from './about-commitments.js';
import { intentByModel } from './by-model.js';
import { answerByRules } from './by-rules.js';
import { answerFromPassages, answerFromWeb, type Asking, quotePassages } from './from-passages.js';
import { nearRowNotes } from './near-rows.js';
import { nearestQuestion } from './nearest-question.js';
import { type QuestionReader, questionReader } from './question-reader.js';
import { summarise } from './summarise.js';
import { questionAsRead, shownAsRead, understand } from './understand.js';

const MAX_QUESTION_LENGTH = 2000;
const [PASSAGES_FOR_MODEL, PASSAGES_FOR_PEOPLE, PASSAGES_BESIDE] = [12, 5, 3];

// A chart's axis labels are runs of numbers and periods with hardly a word between them.
const isProse = ({ text }: Hit): boolean =>
  (text.match(/\p{Ll}{3,}/gu)?.length ?? 0) > (text.match(/\d[\d,.]*/g)?.length ?? 0);

const NOTHING_FOUND = {
  en: (names: string) => `No loaded passage ${names ? `about ${names} ` : ''}bears on the question.`,
  sv: (names: string) => `Inget inläst avsnitt ${names ? `om ${names} ` : ''}rör frågan.`,
};

function isAbout({ file, section, text }: Hit, name: string): boolean {
  const bare = fold(name).replace(/(?<=.{3})s$/, '');
  return wordsOf(`${file} ${section ?? ''} ${text}`).some((word) => word.startsWith(bare));
}

/** Passages from the companies and periods that are asked about, and from no others. */
async function fromLibrary(asking: Asking, usesModel: boolean): Promise<Answer> {
  const { services, runId, question, intent, collection } = asking;
  const limit = usesModel ? PASSAGES_FOR_MODEL : PASSAGES_FOR_PEOPLE;
  const periods = intent.query.periods.flatMap(({ end, is_year }) =>
    end ? (is_year ? end.slice(0, 4) : quarterLabel(end)) : [],
  );
  const found = [];
  for (const company of intent.companies.length ? intent.companies : [undefined])
    found.push(
      ...(await searchLibrary(
        services,
        {
          query: question,
          collection,
          limit: limit * 3,
          company: company?.name,
          periods,
          mustBear: !usesModel,
          rewordings: intent.searches,
          prefersNewest: periods.length === 0,
        },
        runId,
      )),
    );
  found.sort((a, b) => b.score - a.score);
  // What other companies say is no answer about one that is not loaded.
  const strangers = intent.companies.length ? [] : intent.strangers;
  const about = found.filter((hit) => strangers.length === 0 || strangers.some((name) => isAbout(hit, name)));
  if (about.length === 0) {
    const names = strangers.length ? strangers : intent.companies.map(({ name }) => name);
    return notEnough(intent.language, NOTHING_FOUND[intent.language](names.join(', ')));
  }
  if (usesModel) return answerFromPassages(asking, about.slice(0, limit));
  const hits = about.filter(({ text }) => !says(question, 'ask_aim') || says(text, 'ask_aim'));
  const lead =
    hits.slice(0, limit).find(isProse) ?? hits.find(({ text }) => text.includes(' | ')) ?? hits.find(isProse);
  return quotePassages(asking, lead ? unique([lead, ...hits]).slice(0, limit) : []);
}

/** A question about a company whose words name no metric may name one of its printed rows. */
async function withNearRows({ services, intent }: Asking, answer: Answer): Promise<Answer> {
  const { query, companies, unused, language } = intent;
  if (unused.length === 0) return answer;
  const sought = { words: unused.join(' '), metric: query.measures[0], period_end: query.periods[0]?.end };
  const searches = companies.map(({ id }) => ({ ...sought, company_id: id }));
  const notes = await nearRowNotes(services, searches, language);
  return notes.length ? { ...answer, notes: [...(answer.notes ?? []), ...notes] } : answer;
}

const useTool = async (asking: Asking, usesModel: boolean): Promise<Answer> =>
  withNearRows(asking, await answerByRoute(asking, usesModel));

/** The reader may have missed what a company promises, so where it found nothing the passages follow. */
async function fromCommitments(asking: Asking, asked: CommitmentQuestion, usesModel: boolean): Promise<Answer> {
  const read = await answerWithCommitments(asking.services, asked, asking.intent.language);
  if (read.answered) return read;
  await asking.prepareLibrary();
  const passages = await fromLibrary(asking, usesModel);
  return passages.answered ? { ...passages, answer: `${read.answer}\n${passages.answer}`, answered: usesModel } : read;
}

function answerByRoute(asking: Asking, usesModel: boolean): Promise<Answer> {
  const { route, commitments } = asking.intent;
  if (commitments) return fromCommitments(asking, commitments, usesModel);
  if (route === 'metrics') return answerByRules(asking.services, asking.intent);
  if (route === 'summary') return summarise(asking, usesModel);
  return route === 'web' && usesModel ? answerFromWeb(asking) : fromLibrary(asking, usesModel);
}

/** What is offered in an answer's place. The other routes have searched the passages already. */
async function waysOn(asking: Asking, reader: QuestionReader): Promise<Pick<Answer, 'suggestion' | 'passages'>> {
  const { services, question, intent } = asking;
  const suggestion = await nearestQuestion(services, reader, question, intent);
  if (intent.route !== 'metrics' || intent.topic || intent.commitments) return { suggestion };
  try {
    await asking.prepareLibrary();
    return { suggestion, passages: (await fromLibrary(asking, false)).citations.slice(0, PASSAGES_BESIDE) };
  } catch (error) {
    // Why there is no figure is worth telling even when the search is down.
    if (error instanceof KvartalError) return { suggestion };
    throw error;
  }
}

/**
 * Answers a question with one of four tools. If the model fails, the answer is the one that would be given without a key.
 * `follows` is the id of a question that this one may build on.
 */
export async function askQuestion(
  services: Services,
  question: string,
  { collection, prepareLibrary, follows }: Pick<Asking, 'collection' | 'prepareLibrary'> & { follows?: string },
): Promise<AnsweredQuestion> {
  if (!question.trim() || question.length > MAX_QUESTION_LENGTH)
    throw new UsageError(`A question needs 1 to ${MAX_QUESTION_LENGTH} characters.`);
  const sql = await services.db();
  const before = follows === undefined ? undefined : await questionAsRead(sql, follows);
  const run: RunRef = { id: randomUUID(), kind: 'question', source: question };
  const notes: string[] = [];
  async function orByRules<T>(work: (usesModel: boolean) => Promise<T>): Promise<T> {
    try {
      return await work(hasModelKey(services));
    } catch (error) {
      if (!(error instanceof KvartalError) || !error.code.startsWith('model_') || !hasModelKey(services)) throw error;
      notes.push(error.message);
      return work(false);
    }
  }

  await startRun(services, run);
  try {
    const reader = await questionReader(services);
    const { row, ...understood } = await understand(services, reader, question, before);
    const byRules = { services, runId: run.id, collection, prepareLibrary, ...understood };
    const route = () =>
      orByRules((usesModel) =>
        usesModel && !row && !(byRules.intent.topic ?? byRules.intent.commitments)
          ? intentByModel(byRules)
          : Promise.resolve(byRules.intent),
      );
    const routed = await inPhase(services, run, 'route', route, (own) => ({
      route: own.route,
      metrics: own.metrics.map(({ key }) => key),
      periods: own.periods,
    }));
    const intent = { ...routed, query: withYearAsBucket(routed.query, reader.latest) };
    if (intent.route === 'web' && !hasModelKey(services))
      notes.push('Searching the web needs OPENAI_API_KEY, so the library was searched instead.');
    if (intent.route !== 'metrics') await prepareLibrary();
    const found = await inPhase(services, run, intent.route, async () => {
      const asking = { ...byRules, intent };
      const own = row ?? (await orByRules((usesModel) => useTool(asking, usesModel)));
      return own.answered ? own : { ...own, ...(await waysOn(asking, reader)) };
    });
    const answer = understood.question === question ? found : shownAsRead(found, understood.question, intent.language);
    notes.push(...(answer.notes ?? []));
    await insertRows(sql, 'raw.questions', [{ id: run.id, route: intent.route, answer }]);
    return {
      id: run.id,
      question,
      route: intent.route,
      ...answer,
      notes,
      cost_usd: await finishRun(services, run, { notes }),
    };
  } catch (error) {
    await finishRun(services, run, { error: messageOf(error) });
    throw error;
  }
}

/** Keeps a user's verdict on an answer, and scores its trace. */
export async function giveFeedback(services: Services, id: string, isGood: boolean, comment?: string): Promise<void> {
  const updated =
    await (await services.db())`update raw.questions set feedback = ${Number(isGood)}, feedback_comment = ${comment ?? null} where id = ${id}`;
  if (!updated.count) throw new KvartalError('not_found', `No question has the id "${id}".`);
  await (await services.tracer()).score(id, Number(isGood), comment);
}
