import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { insertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { KvartalError, messageOf, UsageError } from '../../domain/errors.js';
import { type Intent, intentOf, ROUTES } from '../../domain/library/questions.js';
import { finishRun, inPhase, type RunRef, startRun } from '../audit/runs.js';
import { allCompanies } from '../companies/list.js';
import { searchLibrary } from '../library/search.js';
import { answerFrom, hasModelKey } from '../models/ask-model.js';
import type { Answer, AnsweredQuestion } from './answer.js';
import { answerFromMart } from './from-mart.js';
import { answerFromPassages, answerFromWeb, type Asking, quotePassages } from './from-passages.js';
import { summarise } from './summarise.js';

const MAX_QUESTION_LENGTH = 2000;
const [PASSAGES_FOR_MODEL, PASSAGES_FOR_PEOPLE] = [12, 5];

/** Lets a model pick the tool and name the metrics and companies. It writes no query: its picks are looked up in our own lists. */
async function routeByModel({ services, runId, question, intent }: Asking): Promise<Intent> {
  const { metrics } = services.catalogue;
  const { answer } = await answerFrom(
    services,
    { runId, tier: 'router' },
    {
      name: 'route',
      instructions: `Pick the tool for the question. metrics: figures and comparisons of the listed metrics. knowledge: anything else that the companies' documents say. summary: a summary of whole documents. web: recent news and facts from outside them.`,
      data: { question, metrics: metrics.map(({ key, name }) => ({ key, ...name })) },
      schema: z.object({
        tool: z.enum(ROUTES),
        metrics: z.array(z.enum(metrics.map(({ key }) => key))),
        companies: z.array(z.string()),
      }),
    },
  );
  const known = await allCompanies(await services.db());
  const picked = {
    ...intent,
    metrics: metrics.filter(({ key }) => answer.metrics.includes(key)),
    companies: answer.companies.flatMap((name) => findCompany(known, name) ?? []),
  };
  const isUnanswerable =
    answer.tool === 'metrics' && (picked.metrics.length === 0 || picked.companies.length < answer.companies.length);
  return { ...picked, route: isUnanswerable ? 'knowledge' : answer.tool };
}

async function fromLibrary(asking: Asking, usesModel: boolean): Promise<Answer> {
  const { services, runId, question, intent, collection } = asking;
  const request = { query: question, collection, limit: usesModel ? PASSAGES_FOR_MODEL : PASSAGES_FOR_PEOPLE };
  const [company, other] = intent.companies;
  const ofCompany =
    company && !other ? await searchLibrary(services, { ...request, company: company.name }, runId) : [];
  const hits = ofCompany.length ? ofCompany : await searchLibrary(services, request, runId);
  return usesModel
    ? answerFromPassages(asking, hits)
    : quotePassages(
        asking,
        hits.filter(({ isLexicalMatch }) => isLexicalMatch),
      );
}

function useTool(asking: Asking, usesModel: boolean): Promise<Answer> {
  const { route } = asking.intent;
  if (route === 'metrics') return answerFromMart(asking.services, asking.intent);
  if (route === 'summary') return summarise(asking, usesModel);
  return route === 'web' && usesModel ? answerFromWeb(asking) : fromLibrary(asking, usesModel);
}

/** Answers a question with one of four tools. If the model fails, the answer is the one that would be given without a key. */
export async function askQuestion(
  services: Services,
  question: string,
  { collection, prepareLibrary }: { collection?: string; prepareLibrary: () => Promise<void> },
): Promise<AnsweredQuestion> {
  if (!question.trim() || question.length > MAX_QUESTION_LENGTH)
    throw new UsageError(`A question needs 1 to ${MAX_QUESTION_LENGTH} characters.`);
  const sql = await services.db();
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
    const byRules = {
      services,
      runId: run.id,
      question,
      collection,
      intent: intentOf(question, services.catalogue, await allCompanies(sql)),
    };
    const route = () => orByRules((usesModel) => (usesModel ? routeByModel(byRules) : Promise.resolve(byRules.intent)));
    const intent = await inPhase(services, run, 'route', route, (own) => ({
      route: own.route,
      metrics: own.metrics.map(({ key }) => key),
      periods: own.periods,
    }));
    if (intent.route === 'web' && !hasModelKey(services))
      notes.push('Searching the web needs OPENAI_API_KEY, so the library was searched instead.');
    if (intent.route !== 'metrics') await prepareLibrary();
    const answer = await inPhase(services, run, intent.route, () =>
      orByRules((usesModel) => useTool({ ...byRules, intent }, usesModel)),
    );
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
