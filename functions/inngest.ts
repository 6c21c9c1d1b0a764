// The workflows as Inngest functions: their triggers, limits and failure handlers.
import { type GetStepTools, Inngest, type InngestFunction, NonRetriableError, RetryAfterError } from 'inngest';
import { z } from 'zod';
import { inngestUrl, isProduction } from '../adapters/inngest-endpoint.js';
import { fetchFor } from '../adapters/proxy.js';
import type { Services } from '../adapters/services.js';
import { KvartalError } from '../domain/errors.js';
import { endDate, lastQuarterEnd, monthOfDate } from '../domain/periods.js';
import { APP_ID, parseEvent, unknownKeys } from '../inngest.config.js';
import type { RunRef } from '../steps/audit/runs.js';
import { unindexedReports } from '../steps/library/ingest.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { continueBackfill, isBackfill, requestBackfill } from './backfill.js';
import { ingestDocument } from './ingest-document.js';
import { processReport } from './process-report.js';
import { pollCompanies, refreshCompany, refreshPortfolio } from './refresh.js';
import { refreshPrices } from './refresh-prices.js';
import { ingestDirectly } from './run-directly.js';
import { runFailed } from './run-failed.js';
import { sendFirstTake } from './send-first-take.js';
import type { Workflow } from './step-tools.js';

const STEP_RETRIES = 3;
const WEBHOOK_RETRIES = 10;
const REPORTS_PER_INDEXING = 200;
// A backfill runs for hours, and must outlast a worker's restart.
const BACKFILL_RETRIES = 10;
const BACKFILL_PACE = { turnMs: 5000, longestWaitMs: 60_000 };

/** This server's tie to Inngest. */
export interface InngestLink {
  client: Inngest;
  isRegistered: () => boolean;
  /** As `isRegistered`, after asking Inngest whether it still has the functions. */
  confirm: () => Promise<boolean>;
  /** When Inngest was last found to have lost them, and so the runs that it had. */
  lostAt: () => Date | undefined;
  /** Tells Inngest of the functions, unless it has them. Resolves to what went wrong, if anything did. */
  register: () => Promise<string | undefined>;
  /** Makes the next `register` do so again, as after Inngest has been away. */
  forget: () => void;
}

interface Call {
  event: { name: string; data?: unknown };
  step: Pick<GetStepTools<Inngest>, 'run' | 'sendEvent' | 'sleep'>;
  runId: string;
}

/** Tells Inngest not to retry what cannot succeed, and how long to wait when a host has said. */
function forInngest(error: unknown): never {
  if (!(error instanceof KvartalError)) throw error;
  if (!error.retriable) throw new NonRetriableError(error.message);
  throw error.retryAfterMs ? new RetryAfterError(error.message, error.retryAfterMs) : error;
}

const workflowOf = (services: Services, { step, runId }: Omit<Call, 'event'>): Workflow => ({
  services,
  runId,
  step: {
    run: <T>(id: string, work: () => Promise<T>) => step.run(id, () => work().catch(forInngest)) as Promise<T>,
    isDurable: true,
    sleep: (id, seconds) => step.sleep(id, `${seconds}s`),
    send: async (id, events) => void (await step.sendEvent(id, events)),
  },
});

/** An event may carry keys of its sender's own, so one that kvartal does not know is told of, not refused. */
async function notingUnknownKeys(workflow: Workflow, { name, data }: Call['event']): Promise<Workflow> {
  const notes = unknownKeys(name, data);
  if (notes.length === 0) return workflow;
  await workflow.step.run('ignore unknown keys', () => {
    workflow.services.log.warn({ event: name, notes }, 'unknown keys in an event');
    return Promise.resolve(notes);
  });
  return { ...workflow, notes };
}

// The payload may be the very thing that was wrong.
const text = z.string().optional().catch(undefined);
const failedEvent = z
  .object({
    run_id: z.uuid().optional().catch(undefined),
    source: text,
    url: text,
    file: text,
    filename: text,
    company: text,
  })
  .catch({});

export function createInngest({ settings, log }: Services): Inngest {
  const { INNGEST_EVENT_KEY: eventKey, INNGEST_SIGNING_KEY: signingKey } = settings;
  return new Inngest({
    id: APP_ID,
    isDev: !isProduction(settings),
    baseUrl: inngestUrl(settings),
    eventKey,
    signingKey,
    logger: log,
    fetch: fetchFor(settings),
  });
}

export function createFunctions(inngest: Inngest, services: Services): Record<string, InngestFunction.Any> {
  const handle =
    <T>(work: (workflow: Workflow, event: Call['event']) => Promise<T>) =>
    (call: Call) =>
      Promise.resolve()
        .then(async () => work(await notingUnknownKeys(workflowOf(services, call), call.event), call.event))
        .catch(forInngest);
  const recordsFailure = (kind: RunRef['kind']) => ({
    retries: STEP_RETRIES as 3,
    onFailure: (call: Call & { event: { data: { run_id: string; event: Call['event'] } }; error: Error }) => {
      const { run_id: runId, event } = call.event.data;
      const data = failedEvent.parse(event.data);
      const source = data.source ?? data.url ?? data.filename ?? data.file ?? data.company ?? event.name;
      return runFailed(
        workflowOf(services, call),
        { id: data.run_id ?? runId, kind, source },
        call.error.message,
        data.file,
      );
    },
  });
  const cronOf = (schedule: string) => (schedule === 'off' ? [] : [{ cron: schedule }]);
  const { KVARTAL_REFRESH_CRON, KVARTAL_POLL_CRON, KVARTAL_CONCURRENCY: most } = services.settings;
  const few = Math.min(4, most);

  const functions = {
    processReport: inngest.createFunction(
      {
        id: 'process-report',
        triggers: [{ event: 'report/published' }],
        concurrency: [{ key: 'event.data.company', limit: few }, { limit: most }],
        throttle: { limit: 120, period: '1m', burst: 60 },
        ...recordsFailure('report'),
      },
      handle((workflow, { data }) => processReport(workflow, parseEvent('report/published', data))),
    ),
    refreshCompany: inngest.createFunction(
      {
        id: 'refresh-company',
        triggers: [{ event: 'company/refresh.requested' }],
        concurrency: [{ key: 'event.data.company', limit: 1 }, { limit: few }],
        // Every refresh starts at the same host, mfn.se.
        throttle: { limit: 30, period: '1m', burst: 30 },
        ...recordsFailure('discovery'),
      },
      handle<unknown>((workflow, { data }) => {
        const request = parseEvent('company/refresh.requested', data);
        return isBackfill(request)
          ? requestBackfill(workflow, { ...request, companies: [request.company] })
          : refreshCompany(workflow, request);
      }),
    ),
    backfill: inngest.createFunction(
      {
        id: 'backfill',
        triggers: [{ event: 'backfill/continued' }],
        // All of them ask the same host.
        concurrency: 1,
        ...recordsFailure('backfill'),
        retries: BACKFILL_RETRIES,
      },
      handle((workflow, { data }) =>
        continueBackfill(workflow, parseEvent('backfill/continued', data), {
          ...BACKFILL_PACE,
          wait: (id, ms) => workflow.step.sleep!(id, Math.ceil(ms / 1000)),
        }),
      ),
    ),
    refreshPortfolio: inngest.createFunction(
      {
        id: 'refresh-portfolio',
        triggers: [{ event: 'portfolio/refresh.requested' }, ...cronOf(KVARTAL_REFRESH_CRON)],
        ...recordsFailure('discovery'),
      },
      handle(async (workflow, { name, data }) => {
        if (name === 'portfolio/refresh.requested') return refreshPortfolio(workflow, parseEvent(name, data));
        await refreshPrices(workflow);
        // On the schedule it fills any gaps in the last four quarters.
        const since = await workflow.step.run('choose quarters', () =>
          Promise.resolve(endDate(monthOfDate(lastQuarterEnd(new Date())) - 9)),
        );
        return refreshPortfolio(workflow, { since, is_backfill: false });
      }),
    ),
    rebuildMarts: inngest.createFunction(
      {
        id: 'rebuild-marts',
        triggers: [{ event: 'report/completed' }],
        debounce: { period: '3s', timeout: '60s' },
        concurrency: 1,
        ...recordsFailure('mart'),
      },
      handle(async ({ step }) => {
        const data = await step.run('build', async () => {
          const { companies, tests } = await buildMarts(services);
          return { companies, warnings: tests.filter(({ failures }) => failures > 0).length };
        });
        await step.send('announce', [{ name: 'mart/refreshed', data }]);
        return data;
      }),
    ),
    indexReports: inngest.createFunction(
      {
        id: 'index-reports',
        triggers: [{ event: 'mart/refreshed' }],
        debounce: { period: '10s', timeout: '300s' },
        concurrency: 1,
        ...recordsFailure('ingest'),
      },
      handle(async ({ step }) => {
        const pending = await step.run('list reports', () => unindexedReports(services, REPORTS_PER_INDEXING));
        for (const request of pending)
          await step.run(`index ${request.filename.slice(0, 60)} (${request.file.slice(0, 8)})`, () =>
            ingestDirectly(services, request, () => Promise.resolve(request.file)),
          );
        return { reports: pending.length };
      }),
    ),
    ingestDocument: inngest.createFunction(
      {
        id: 'ingest-document',
        triggers: [{ event: 'document/uploaded' }],
        concurrency: few,
        ...recordsFailure('ingest'),
      },
      handle((workflow, { data }) => ingestDocument(workflow, parseEvent('document/uploaded', data))),
    ),
  };
  const pollReports = () =>
    inngest.createFunction(
      { id: 'poll-reports', triggers: cronOf(KVARTAL_POLL_CRON), ...recordsFailure('discovery') },
      handle(pollCompanies),
    );
  const firstTakes = () =>
    inngest.createFunction(
      { id: 'send-first-take', triggers: [{ event: 'report/completed' }], concurrency: few, retries: WEBHOOK_RETRIES },
      handle((workflow, { data }) => sendFirstTake(workflow, parseEvent('report/completed', data))),
    );
  return {
    ...functions,
    ...(KVARTAL_POLL_CRON !== 'off' && { pollReports: pollReports() }),
    ...(services.settings.KVARTAL_WEBHOOKS.length > 0 && { sendFirstTake: firstTakes() }),
  };
}
