import { timingSafeEqual } from 'node:crypto';
import net from 'node:net';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { outageOf } from '../adapters/db/faults.js';
import { tooLarge } from '../adapters/files.js';
import { sha256 } from '../adapters/hash.js';
import { isLoopback } from '../adapters/proxy.js';
import type { Services } from '../adapters/services.js';
import type { Settings } from '../adapters/settings.js';
import { codeOf, KvartalError, messageOf } from '../domain/errors.js';

export { isLoopback };

const HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
};

/** Refuses names that could have been pointed at this server by someone else, and requests from other sites' pages. */
export const checkHostAndOrigin =
  ({ KVARTAL_HOST, KVARTAL_ALLOWED_HOSTS }: Settings): RequestHandler =>
  (request, response, next) => {
    response.set(HEADERS);
    const host = URL.parse(`http://${request.headers.host}`);
    const name = host?.hostname.replace(/^\[|\]$/g, '') ?? '';
    const isListed = (own: string) => KVARTAL_ALLOWED_HOSTS.some((allowed) => allowed.toLowerCase() === own);
    if (
      !isLoopback(name) &&
      !(net.isIP(name) && !isLoopback(KVARTAL_HOST)) &&
      name !== KVARTAL_HOST &&
      !isListed(name)
    ) {
      throw new KvartalError('forbidden', 'This host name is not allowed. Add it to KVARTAL_ALLOWED_HOSTS.');
    }
    const { origin } = request.headers;
    const isForeign = origin
      ? URL.parse(origin)?.host !== host!.host
      : request.method !== 'GET' && /^(cross|same)-site$/.test(request.get('sec-fetch-site') ?? '');
    if (isForeign) throw new KvartalError('forbidden', 'Requests from another origin are not allowed.');
    next();
  };

export const checkToken =
  ({ KVARTAL_API_TOKEN: token }: Settings): RequestHandler =>
  (request, response, next) => {
    const given = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    if (!token || timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(token)))) return next();
    response.set('www-authenticate', 'Bearer');
    throw new KvartalError('unauthorized', 'This needs the API token, as "Authorization: Bearer <token>".');
  };

const STATUSES: Record<string, number> = {
  usage: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  unknown_company: 404,
  too_large: 413,
};

/** Answers a failure with its cause, unless it is one of ours, which is only logged. */
export const answerError =
  ({ log, settings }: Services): ErrorRequestHandler =>
  (thrown: unknown, request, response, next) => {
    if (response.headersSent) return next(thrown);
    const error =
      codeOf(thrown) === 'LIMIT_FILE_SIZE' ? tooLarge(settings.KVARTAL_MAX_FILE_MB) : (outageOf(thrown) ?? thrown);
    const isFromParser =
      error instanceof Error &&
      (error.name === 'MulterError' || (/form|multipart/i.test(error.message) && request.is('multipart')));
    const ownStatus =
      error instanceof Error && 'status' in error
        ? Number(error.status)
        : isFromParser || codeOf(error) === '22021'
          ? 400
          : 500;
    const status = error instanceof KvartalError ? (STATUSES[error.code] ?? (error.retriable ? 503 : 422)) : ownStatus;
    if (status === 500) log.error({ err: error, path: request.path }, 'request failed');
    response.status(status).json({
      error: status === 500 ? 'Something failed in the server. Its log says what.' : messageOf(error),
      code: error instanceof KvartalError ? error.code : undefined,
      detail: error instanceof KvartalError ? error.detail : undefined,
    });
  };
