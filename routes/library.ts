import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { indexerOf } from '../functions/indexing.js';
import { askQuestion, giveFeedback } from '../steps/ask/ask.js';
import { backlogNote, type Interest } from '../steps/library/backlog.js';
import { DEFAULT_COLLECTION, openLibrary } from '../steps/library/collections.js';
import { listDocuments, removeDocument } from '../steps/library/documents.js';
import { searchLibrary } from '../steps/library/search.js';
import { count, type Route, route } from './route.js';

const text = z.string().optional();

/** Searching the library and asking questions. */
export function libraryRoutes(services: Services): Route[] {
  // Reports are indexed into the default collection alone.
  const unsearchable = async (interest: Interest, collection = DEFAULT_COLLECTION) =>
    collection === DEFAULT_COLLECTION ? indexerOf(services).beforeSearch(interest) : 0;
  const filters = {
    file: text,
    company: text,
    type: text,
    year: z.coerce.number().int().max(9999).optional(),
    tag: text,
    metadata: z.record(z.string(), z.string()).optional(),
  };
  return [
    route(
      {
        method: 'post',
        path: '/search',
        summary:
          'Search the library. The list is empty when nothing matches. The header Unindexed-Reports counts the reports that are not yet searchable',
        input: { query: z.string().max(2000), collection: text, limit: count(10, 500), ...filters },
      },
      async (input, { response }) => {
        response.set('Unindexed-Reports', String(await unsearchable(input, input.collection)));
        return searchLibrary(services, input);
      },
    ),
    route(
      {
        method: 'post',
        path: '/ask',
        summary: 'Answer a question, with citations',
        input: {
          question: z.string(),
          collection: text,
          follows: text.describe('The id of an earlier question, which "and last year?" builds on'),
        },
      },
      async ({ question, ...options }) => {
        let left: number | undefined;
        const prepareLibrary = async () => void (left ??= await unsearchable({ query: question }, options.collection));
        const answer = await askQuestion(services, question, { ...options, prepareLibrary });
        return left ? { ...answer, notes: [...answer.notes, backlogNote(left)] } : answer;
      },
    ),
    route(
      {
        method: 'post',
        path: '/ask/:id/feedback',
        summary: 'Rate an answer',
        input: { id: z.string(), good: z.boolean(), comment: z.string().max(2000).optional() },
      },
      async ({ id, good, comment }) => {
        await giveFeedback(services, id, good, comment);
        return { id, good };
      },
    ),
    route(
      { method: 'get', path: '/documents', summary: "A collection's documents", input: { collection: text } },
      async ({ collection }) => listDocuments(await openLibrary(services, collection)),
    ),
    route(
      {
        method: 'delete',
        path: '/documents',
        summary: 'Remove a document',
        input: { name: z.string(), collection: text },
      },
      ({ name, collection }) => removeDocument(services, collection, [name]),
    ),
  ];
}
