import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { briefMarkdown, briefText } from '../domain/brief/formats.js';
import { linksFor } from '../domain/brief/links.js';
import { briefHtml } from '../domain/brief/sheet.js';
import { firstTake } from '../steps/brief/first-take.js';
import { maturityWall } from '../steps/figures/maturity-wall.js';
import { seasonOf } from '../steps/figures/season.js';
import { briefRequest } from './figure-request.js';
import { type Route, route } from './route.js';

// The sheet has its styles on its elements, and nothing else to load.
const SHEET_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

const text = z.string().optional();

/** What a reporting morning starts with. */
export const morningRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/brief',
      summary: "The first take on a company's report",
      input: {
        ...briefRequest,
        format: z.enum(['json', 'text', 'markdown', 'html']).default('json'),
      },
    },
    async ({ company, period, language, format }, { response }) => {
      const brief = await firstTake(services, company, period, language);
      if (format === 'json') return brief;
      if (format !== 'html') {
        response.type(format === 'text' ? 'text/plain' : 'text/markdown');
        return Buffer.from(format === 'text' ? briefText(brief) : briefMarkdown(brief, linksFor(brief)));
      }
      response.type('text/html').set('content-security-policy', SHEET_POLICY);
      return Buffer.from(briefHtml(brief, linksFor(brief, `${response.req.protocol}://${response.req.host}`)));
    },
  ),
  route(
    {
      method: 'get',
      path: '/season',
      summary: 'Who has reported a quarter, and who has not',
      input: { period: text, group: text },
    },
    (request) => seasonOf(services, request),
  ),
  route(
    {
      method: 'get',
      path: '/maturity-wall',
      summary: "The companies' debt by the year that it falls due",
      input: { group: text },
    },
    ({ group }) => maturityWall(services, group),
  ),
];
