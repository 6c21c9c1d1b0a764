// The library: all that `import … from 'kvartal'` promises. Its types come from files that need neither Node's nor the database's.
import { z } from 'zod';
import { createServices } from './adapters/services.js';
import { loadSettings } from './adapters/settings.js';
import type { AnsweredQuestion } from './domain/ask/answer.js';
import type { WordedBrief } from './domain/brief/brief.js';
import type { Breakdowns } from './domain/figures/breakdown.js';
import type { Figures } from './domain/figures/cell.js';
import type { BreakdownKind } from './domain/figures/query.js';
import type { FigureRequest } from './domain/figures/request.js';
import type { ExtractResult, ReportResult } from './domain/reader/result.js';
import { extractSource, indexReports } from './functions/run-directly.js';
import { breakdownRequest, briefRequest, datedFigureRequest } from './routes/figure-request.js';
import { checked, flag } from './routes/route.js';
import { askQuestion } from './steps/ask/ask.js';
import { firstTake } from './steps/brief/first-take.js';
import { readWithoutStore } from './steps/extract/without-store.js';
import { requestedFigures } from './steps/figures/as-of.js';
import { breakdownsFor } from './steps/figures/breakdowns.js';
import { breakdownQueryOf } from './steps/figures/request.js';

export { KvartalError } from './domain/errors.js';
export { isFigure } from './domain/figures/cell.js';
export type { Member } from './domain/figures/breakdown.js';
export type { Cell, Figure, Gap } from './domain/figures/cell.js';
export type { AnsweredQuestion, Breakdowns, ExtractResult, FigureRequest, Figures, ReportResult, WordedBrief };

/** What is not given comes from the environment and .env, as for the command line. */
export interface Options {
  /** The embedded store's folder. Giving it sets DATABASE_URL aside. */
  dataDir?: string;
  databaseUrl?: string;
  /** Any other setting, by its name. */
  settings?: Record<string, string>;
}

export interface ExtractOptions {
  /** What to call a report that is given as bytes. */
  name?: string;
  company?: string;
  period?: string;
  force?: boolean;
}

export interface Store {
  /** Reads a PDF into the mart, from a path, a URL or bytes. A portfolio gives a result for each PDF, and a failure has `error`. */
  extract(source: string | Uint8Array, options?: ExtractOptions): Promise<ExtractResult[]>;
  figures(request?: FigureRequest & { as_of?: string }): Promise<Figures>;
  breakdowns(request: FigureRequest & { breakdown?: BreakdownKind; member?: string }): Promise<Breakdowns>;
  brief(company: string, options?: { period?: string; language?: 'en' | 'sv' }): Promise<WordedBrief>;
  /** `follows` is the id of an earlier answer, which "and last year?" builds on. */
  ask(question: string, options?: { follows?: string }): Promise<AnsweredQuestion>;
  /** Until this is called, other programs wait for an embedded store. */
  close(): Promise<void>;
}

const text = z.string().optional();
const extractOptions = { name: text, company: text, period: text, force: flag };
const aSource = z.union([z.string(), z.instanceof(Uint8Array)], 'Give a path, a URL or bytes.');

/** A program in JavaScript has no types to stop it, so its arguments are checked as the API's are. */
const checkedFields = <Shape extends z.ZodRawShape>(shape: Shape, given: unknown) => checked(z.object(shape), given);

async function servicesFor({ dataDir, databaseUrl, settings }: Options) {
  const place = dataDir === undefined ? {} : { KVARTAL_DATA_DIR: dataDir, DATABASE_URL: '' };
  const given = { ...settings, ...place, ...(databaseUrl === undefined ? {} : { DATABASE_URL: databaseUrl }) };
  return createServices(await loadSettings((message) => process.emitWarning(message), given));
}

/** Opens a store, and makes it if there is none. */
export async function open(options: Options = {}): Promise<Store> {
  const services = await servicesFor(options);
  await services.db();
  return {
    extract: async (source, own = {}) =>
      extractSource(services, checked(aSource, source), checkedFields(extractOptions, own)),
    figures: async (request = {}) => requestedFigures(services, checkedFields(datedFigureRequest, request)),
    breakdowns: async (request) =>
      breakdownsFor(services, await breakdownQueryOf(services, checkedFields(breakdownRequest, request))),
    async brief(name, options = {}) {
      const { company, period, language } = checkedFields(briefRequest, { ...options, company: name });
      return firstTake(services, company, period, language);
    },
    ask: async (question, options) =>
      askQuestion(services, checked(z.string(), question), {
        follows: checked(z.string().optional(), options?.follows),
        prepareLibrary: () => indexReports(services),
      }),
    close: () => services.close(),
  };
}

/** What one PDF prints for its own period. It needs no store, writes no file and calls no model. */
export async function readReport(bytes: Uint8Array, options: Pick<Options, 'settings'> = {}): Promise<ReportResult> {
  const services = await servicesFor(options);
  return readWithoutStore(services, Buffer.from(bytes)).finally(() => services.close());
}
