import type { ModelRequest, ModelResponse } from './llm-types.js';

/** Open models may think aloud first, also with the opening tag left in the prompt, and may fence their JSON. */
function bareAnswer(text: string): string {
  if (/^\s*\{[^]*\}\s*$/.test(text)) return text;
  const answer = text.replace(/^[^]*?<\/think>/, '');
  if (/^\s*<think>/.test(answer)) return answer.trim();
  return (/```(?:json)?\s*(\{[^]*?)\s*(?:```\s*$|```\n|$)/i.exec(answer)?.[1] ?? answer).trim();
}

/** A response as kvartal reads it. Ollama calls every answer complete, so one that was cut off is told by its length or its form. */
export function tidied(response: ModelResponse, { maxOutputTokens }: ModelRequest): ModelResponse {
  if (response.ending !== 'done') return response;
  const text = bareAnswer(response.text);
  const isCut =
    response.usage.outputTokens >= maxOutputTokens ||
    text.startsWith('<think>') ||
    (text.startsWith('{') && !text.endsWith('}'));
  return { ...response, text, ending: isCut ? 'truncated' : 'done' };
}
