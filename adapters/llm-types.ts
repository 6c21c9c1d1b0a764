import type { ResponseInputItem, Tool } from 'openai/resources/responses/responses';
import type { z } from 'zod';

export type { ResponseInputItem, Tool };

export interface ModelRequest {
  model: string;
  instructions: string;
  input: ResponseInputItem[];
  schema: z.ZodType;
  /** The server is not asked to enforce the schema. */
  isSchemaLoose?: boolean;
  name: string;
  tools?: Tool[];
  maxOutputTokens: number;
}

export interface Usage {
  inputTokens: number;
  cachedTokens: number;
  outputTokens: number;
  searches: number;
}

export interface ModelResponse {
  ending: 'done' | 'refused' | 'truncated';
  text: string;
  toolCalls: { call_id: string; name: string; arguments: string }[];
  /** The pages that a web search consulted or cited. */
  sources: string[];
  usage: Usage;
}
