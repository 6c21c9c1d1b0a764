// How a tool is declared, and how its results and errors reach the client.
import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { MAX_PICTURE_BYTES, MAX_TEXT_LENGTH } from './limits.js';

/** Lends a tool the store for one call. */
export type WithServices = <T>(work: (services: Services) => Promise<T>) => Promise<T>;

export type Tool = (server: McpServer, withServices: WithServices) => void;

const ANNOTATIONS = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };

const TOOLS_FOR_COMMANDS = {
  'kvartal metrics': 'The tool list_metrics gives the keys.',
  'kvartal companies': 'The tool list_companies gives the companies and their groups.',
};

/** An assistant cannot run commands, so advice to run one names a tool instead, or goes. */
const withoutCommands = (message: string): string =>
  message
    .replace(/, or run `kvartal [^`]*`/g, '')
    .replace(/(?<=^|[.?] )[^.?`]*`(kvartal [^`]*)`[^.]*\./g, (_, command: string) => {
      const [, advice = ''] = Object.entries(TOOLS_FOR_COMMANDS).find(([start]) => command.startsWith(start)) ?? [];
      return advice;
    })
    .trim();

async function imageOf(png: Buffer) {
  const { pictureWithin } = await import('../../adapters/pdf/shrink-picture.js');
  const { bytes, mimeType } = await pictureWithin(png, MAX_PICTURE_BYTES);
  return { type: 'image' as const, data: bytes.toString('base64'), mimeType };
}

export function tool<Input extends z.ZodRawShape, Output extends z.ZodRawShape>(
  name: string,
  { description, input, output }: { description: string; input: Input; output: Output },
  run: (
    services: Services,
    input: z.infer<z.ZodObject<Input>>,
  ) => Promise<z.infer<z.ZodObject<Output>> & { picture?: Buffer }>,
): Tool {
  const schemas: Record<'inputSchema' | 'outputSchema', z.ZodObject> = {
    inputSchema: z.strictObject(input),
    outputSchema: z.object(output),
  };
  async function call(services: Services, given: unknown) {
    try {
      const { picture, ...result } = await run(services, given as z.infer<z.ZodObject<Input>>);
      const text = JSON.stringify(result);
      if (text.length > MAX_TEXT_LENGTH)
        throw new KvartalError('too_large', `The result of ${name} is too large to send. Narrow its arguments.`);
      return {
        content: [{ type: 'text' as const, text }, ...(picture ? [await imageOf(picture)] : [])],
        structuredContent: JSON.parse(text) as Record<string, unknown>,
      };
    } catch (error) {
      if (error instanceof KvartalError) throw new KvartalError(error.code, withoutCommands(error.message));
      services.log.error({ err: error, tool: name }, 'tool failed');
      throw new KvartalError('failed', "Something failed in kvartal. The server's log says what.");
    }
  }
  return (server, withServices) =>
    void server.registerTool(name, { description, ...schemas, annotations: ANNOTATIONS }, (given) =>
      withServices((services) => call(services, given)),
    );
}
