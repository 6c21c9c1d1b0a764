import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { messageOf } from '../domain/errors.js';
import type { ServedBackfills } from '../functions/served-backfills.js';
import type { InngestLink } from '../functions/inngest.js';
import { backfillProgress, listBackfills } from '../steps/backfill/progress.js';
import { type BackfillRequest, startBackfill, stopBackfill, unfinishedRequest } from '../steps/backfill/start.js';
import { count, flag, type Route, route } from './route.js';
import { mode, type Mode, senderTo } from './sending.js';

const [id, text] = [z.string().min(1), z.string().optional()];

export function backfillRoutes(services: Services, inngest: InngestLink, served: ServedBackfills): Route[] {
  async function start(request: BackfillRequest, how: Mode): Promise<{ run_id: string }> {
    if (how === 'direct') return { run_id: await served.start(request) };
    const send = await senderTo(services, inngest);
    const { run_id, driver } = await startBackfill(services, request, 'inngest');
    await send({ name: 'backfill/continued', data: { run_id, driver } }).catch(async (error: unknown) => {
      await stopBackfill(services, run_id, messageOf(error));
      throw error;
    });
    return { run_id };
  }

  return [
    route(
      {
        method: 'post',
        path: '/backfills',
        summary: 'Fetch the history of some companies, a group or all. The same request resumes one that is unfinished',
        status: 202,
        input: {
          companies: z.array(z.string()).min(1).optional(),
          group: text,
          since: z.string(),
          until: text,
          force: flag,
          mode,
        },
      },
      ({ mode: how, ...request }) => start(request, how),
    ),
    route(
      {
        method: 'get',
        path: '/backfills',
        summary: 'The progress of the latest backfills',
        input: { limit: count(5, 50) },
      },
      ({ limit }) => listBackfills(services, { limit }),
    ),
    route({ method: 'get', path: '/backfills/:id', summary: "A backfill's progress", input: { id } }, ({ id }) =>
      backfillProgress(services, id),
    ),
    route(
      { method: 'post', path: '/backfills/:id/stop', summary: 'Stop a backfill', input: { id } },
      async ({ id }) => {
        await stopBackfill(services, id);
        return backfillProgress(services, id);
      },
    ),
    route(
      {
        method: 'post',
        path: '/backfills/:id/resume',
        summary: 'Go on with a backfill',
        status: 202,
        input: { id, mode },
      },
      async ({ id, mode: how }) => start(await unfinishedRequest(services, id), how),
    ),
  ];
}
