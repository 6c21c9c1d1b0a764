import { z } from 'zod';
import { packageVersion } from '../adapters/paths.js';
import { OPERATIONS } from './responses.js';
import type { Route } from './route.js';

const BINARY = { type: 'string', format: 'binary' };
const ERROR = {
  description: 'What went wrong.',
  content: {
    'application/json': {
      schema: { type: 'object', properties: { error: { type: 'string' }, code: { type: 'string' } } },
    },
  },
};

function operationOf({
  method,
  path,
  summary,
  input,
  takesFile,
  status = 200,
  produces = 'application/json',
  alsoProduces = [],
}: Route): object {
  const { properties = {}, required = [] } = z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' });
  const isInPath = (name: string) => path.includes(`:${name}`);
  const [parameters, fields] = [true, false].map((wanted) =>
    Object.entries(properties).filter(([name]) => (method !== 'post' || isInPath(name)) === wanted),
  );
  const body = (extra: object) => ({
    schema: {
      type: 'object',
      properties: { ...Object.fromEntries(fields!), ...extra },
      required: required.filter((name) => !isInPath(name)),
    },
  });
  const content = {
    'application/json': body({}),
    ...(takesFile ? { 'multipart/form-data': body({ file: BINARY }) } : {}),
  };
  const [operationId, answer] = OPERATIONS[`${method} ${path}`]!;
  const schema = answer ? { ...z.toJSONSchema(answer), $schema: undefined } : BINARY;
  const files = Object.fromEntries(alsoProduces.map((type) => [type, { schema: BINARY }]));
  return {
    operationId,
    summary,
    parameters: parameters!.map(([name, schema]) => ({
      name,
      in: isInPath(name) ? 'path' : 'query',
      required: isInPath(name) || required.includes(name),
      schema,
    })),
    requestBody: method === 'post' ? { content } : undefined,
    responses: { [status]: { description: summary, content: { [produces]: { schema }, ...files } }, default: ERROR },
  };
}

/** The OpenAPI document for routes. */
export function openApiOf(routes: Route[], base: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const own of routes) (paths[base + own.path.replace(/:(\w+)/g, '{$1}')] ??= {})[own.method] = operationOf(own);
  return {
    openapi: '3.1.0',
    info: { title: 'kvartal', version: packageVersion() },
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    security: [{}, { token: [] }],
    paths,
  };
}
