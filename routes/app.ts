import { setTimeout as sleep } from 'node:timers/promises';
import express, { type Express, type RequestHandler } from 'express';
import multer from 'multer';
import { MEGABYTE, tooLarge } from '../adapters/files.js';
import { isInngestUp, isProduction } from '../adapters/inngest-endpoint.js';
import { packagePath } from '../adapters/paths.js';
import type { Services } from '../adapters/services.js';
import { KvartalError } from '../domain/errors.js';
import { printable } from '../domain/text.js';
import type { InngestLink } from '../functions/inngest.js';
import { type ServedBackfills, servedBackfills } from '../functions/served-backfills.js';
import { withLastGoodMart } from '../steps/mart/fresh.js';
import { backfillRoutes } from './backfills.js';
import { breakdownRoutes } from './breakdowns.js';
import { commitmentRoutes } from './commitments.js';
import { coverageRoute } from './coverage.js';
import { decisionRoutes } from './decisions.js';
import { deskRoutes } from './desk.js';
import { Download } from './download.js';
import { estimateRoutes } from './estimates.js';
import { exampleRoutes } from './examples.js';
import { answerError, checkHostAndOrigin, checkToken, isLoopback } from './guards.js';
import { INNGEST_PATH, linkToInngest } from './inngest.js';
import { libraryRoutes } from './library.js';
import { martRoutes } from './mart.js';
import { mcpOverHttp } from './mcp/http.js';
import { morningRoutes } from './morning.js';
import { openApiOf } from './openapi.js';
import { relationRoutes } from './relations.js';
import { reportRoutes } from './reports.js';
import type { Route } from './route.js';
import { rowRoutes } from './rows.js';
import { statusRoute } from './status.js';
import { submissionRoutes } from './submissions.js';
import { updateRoute } from './updates.js';
import { upkeepRoutes } from './upkeep.js';

const API = '/api/v1';
// Inngest sends a run's whole state with each step.
const INNGEST_BODY_LIMIT = '32mb';
const API_BODY_LIMIT = '1mb';
const READY_TIMEOUT_MS = 3000;

function apiOf(routes: Route[], { settings }: Services): express.Router {
  const maxBytes = Math.floor(settings.KVARTAL_MAX_FILE_MB * MEGABYTE);
  const parseForm = multer({
    limits: { fileSize: maxBytes, files: 1, fields: 20 },
    defParamCharset: 'utf8',
  }).single('file');
  const readForm: RequestHandler = (request, response, next) =>
    Number(request.headers['content-length']) > maxBytes + MEGABYTE
      ? next(tooLarge(settings.KVARTAL_MAX_FILE_MB))
      : void parseForm(request, response, next);
  const api = express.Router().use(checkToken(settings), express.json({ limit: API_BODY_LIMIT }));
  for (const { method, path, input, takesFile, status = 200, handle } of routes) {
    api[method](path, takesFile ? [readForm] : [], async (request: express.Request, response: express.Response) => {
      const file = request.file && {
        name: printable(request.file.originalname).normalize('NFC'),
        bytes: request.file.buffer,
      };
      const given = { ...request.query, ...(request.body as object), ...request.params };
      const unknown = Object.keys(given)
        .filter((name) => !Object.hasOwn(input.shape, name))
        .map((name) => encodeURIComponent(printable(name).slice(0, 40)));
      if (unknown.length)
        response.set('warning', `299 kvartal "Unknown parameters were ignored: ${unknown.slice(0, 10).join(', ')}"`);
      // A route that changes something builds the mart itself.
      await withLastGoodMart(async () => {
        const result = await handle(given, { file, response });
        if (result instanceof Download) await result.sendTo(response);
        else if (Buffer.isBuffer(result)) response.send(result);
        else response.status(status).set('cache-control', 'no-store').json(result);
      });
    });
  }
  return api;
}

/** The web page, the API and Inngest's endpoint. `idle` resolves when the work started by requests is done. */
export function createApp(
  services: Services,
  portOf = () => services.settings.KVARTAL_PORT,
): { app: Express; idle: () => Promise<unknown>; inngest: InngestLink; backfills: ServedBackfills } {
  const { settings } = services;
  const inngest = linkToInngest(services, portOf);
  const submissions = submissionRoutes(services, inngest);
  const backfills = servedBackfills(services);
  const routes = [
    ...submissions.routes,
    ...backfillRoutes(services, inngest, backfills),
    statusRoute(services),
    ...martRoutes(services),
    ...reportRoutes(services),
    coverageRoute(services),
    ...exampleRoutes(services),
    ...decisionRoutes(services),
    ...relationRoutes(services),
    ...deskRoutes(services),
    ...upkeepRoutes(services),
    ...estimateRoutes(services),
    ...commitmentRoutes(services),
    ...breakdownRoutes(services),
    ...rowRoutes(services),
    ...morningRoutes(services),
    ...libraryRoutes(services),
    updateRoute(services),
  ];
  // Development mode checks no signature, so from another machine it needs the token instead.
  const unlessSigned: RequestHandler = (request, response, next) =>
    isProduction(settings) || isLoopback(request.socket.remoteAddress ?? '')
      ? next()
      : checkToken(settings)(request, response, next);

  const app = express().disable('x-powered-by').use(checkHostAndOrigin(settings));
  app.get('/health', (_request, response) => void response.json({ status: 'ok' }));
  app.get('/ready', async (_request, response) => {
    const answers = services
      .db()
      .then((sql) => sql`select 1`)
      .then(
        () => true,
        () => false,
      );
    const database = await Promise.race([answers, sleep(READY_TIMEOUT_MS, false, { ref: false })]);
    const registered = await inngest.confirm();
    const isReady = database && (registered || !isProduction(settings));
    response.status(isReady ? 200 : 503).json({ database, inngest: await isInngestUp(settings), registered });
  });
  app.use(INNGEST_PATH, unlessSigned, express.json({ limit: INNGEST_BODY_LIMIT }), inngest.handle);
  app.get(`${API}/openapi.json`, (_request, response) => void response.json(openApiOf(routes, API)));
  app.use(API, apiOf(routes, services));
  app.all('/mcp', checkToken(settings), express.json({ limit: API_BODY_LIMIT }), mcpOverHttp(services));

  app.get('/', (_request, response) => response.sendFile('web/index.html', { root: packagePath() }));
  app.use('/web', express.static(packagePath('dist/web')));
  app.use((request) => {
    throw new KvartalError('not_found', `There is nothing at ${request.method} ${request.path}.`);
  });
  return { app: app.use(answerError(services)), idle: submissions.idle, inngest, backfills };
}
