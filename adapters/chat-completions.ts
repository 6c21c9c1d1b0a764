// The same requests for servers that have only /chat/completions.
import type OpenAI from 'openai';
import { zodResponseFormat } from 'openai/helpers/zod';
import type { ChatCompletionContentPart, ChatCompletionMessageParam } from 'openai/resources/chat/completions';
import type { ModelRequest, ModelResponse, ResponseInputItem } from './llm-types.js';

function messageOf(item: ResponseInputItem): ChatCompletionMessageParam {
  if (item.type === 'function_call')
    return {
      role: 'assistant',
      tool_calls: [{ id: item.call_id, type: 'function', function: { name: item.name, arguments: item.arguments } }],
    };
  if (item.type === 'function_call_output')
    return { role: 'tool', tool_call_id: item.call_id, content: item.output as string };
  const parts = (item as OpenAI.Responses.ResponseInputItem.Message).content.flatMap(
    (part): ChatCompletionContentPart[] => {
      if (part.type === 'input_text') return [{ type: 'text', text: part.text }];
      return part.type === 'input_image' ? [{ type: 'image_url', image_url: { url: part.image_url! } }] : [];
    },
  );
  return { role: 'user', content: parts };
}

export async function chatResponse(client: OpenAI, request: ModelRequest): Promise<ModelResponse> {
  const { model, instructions, input, schema, name, tools, maxOutputTokens } = request;
  const { choices, usage } = await client.chat.completions.create({
    model,
    messages: [{ role: 'system', content: instructions }, ...input.map(messageOf)],
    response_format: request.isSchemaLoose ? undefined : { ...zodResponseFormat(schema, name) },
    tools: tools?.flatMap((tool) =>
      tool.type === 'function'
        ? {
            type: 'function' as const,
            function: { name: tool.name, description: tool.description ?? '', parameters: tool.parameters ?? {} },
          }
        : [],
    ),
    max_tokens: maxOutputTokens,
  });
  const { message, finish_reason: reason } = choices[0] ?? {};
  return {
    ending: message?.refusal || reason === 'content_filter' ? 'refused' : reason === 'length' ? 'truncated' : 'done',
    text: message?.refusal || message?.content || '',
    toolCalls: (message?.tool_calls ?? []).flatMap((call) =>
      'function' in call ? { call_id: call.id, ...call.function } : [],
    ),
    sources: [],
    usage: {
      inputTokens: usage?.prompt_tokens ?? 0,
      cachedTokens: 0,
      outputTokens: usage?.completion_tokens ?? 0,
      searches: 0,
    },
  };
}
