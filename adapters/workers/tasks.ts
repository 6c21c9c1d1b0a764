// The entry point of a worker thread. Each task loads its libraries on first use.
import os from 'node:os';
import { isMainThread, workerData } from 'node:worker_threads';
import { KvartalError, messageOf, systemFault } from '../../domain/errors.js';
import { useWordLists, type WordLists } from '../../domain/language/word-lists.js';
import type { DocumentFile } from '../documents/read-document.js';
import type { RenderRequest } from '../pdf/render.js';
import type { WorkbookEdits } from '../xlsx/in-place/edit.js';
import type { Limits } from './limits.js';

export type Answer = { result: unknown } | { code: string; message: string };

const tasks = {
  document: async (file: DocumentFile, limits: Limits) =>
    (await import('../documents/read-document.js')).readDocument(file, limits),
  layout: async (bytes: Uint8Array, limits: Limits) => (await import('../pdf/layout.js')).pagesOfPdf(bytes, limits),
  wholeLayout: async (bytes: Uint8Array, limits: Limits) =>
    (await import('../pdf/layout.js')).layoutOfPdf(bytes, limits),
  portfolio: async (bytes: Uint8Array, limits: Limits) =>
    (await import('../pdf/portfolio.js')).pdfsInPortfolio(bytes, limits),
  sheets: async (bytes: Uint8Array, limits: Limits) => (await import('../documents/sheets.js')).sheetsOf(bytes, limits),
  grids: async (bytes: Uint8Array, limits: Limits) =>
    (await import('../xlsx/in-place/grids.js')).gridsOf(bytes, limits),
  editedWorkbook: async (request: WorkbookEdits, limits: Limits) =>
    (await import('../xlsx/in-place/edit.js')).editedWorkbook(request, limits),
  render: async (request: RenderRequest, limits: Limits) =>
    (await import('../pdf/render.js')).renderPages(request, limits),
  survey: async (request: Pick<RenderRequest, 'bytes' | 'pages'>, limits: Limits) =>
    (await import('../pdf/render.js')).surveyPages(request, limits),
};

export type Tasks = typeof tasks;

// Parsers work ahead, so they give way to the reader and the database. Only Linux gives a thread a priority of its own.
if (process.platform === 'linux' && !isMainThread)
  os.setPriority(Math.min(os.getPriority() + 7, os.constants.priority.PRIORITY_LOW));

if (workerData) useWordLists(workerData as WordLists);

// Libraries that print must not write into a command's standard output.
console.log = console.warn = console.info = () => undefined;

export default async function run({
  name,
  input,
  limits,
}: {
  name: keyof Tasks;
  input: never;
  limits: Limits;
}): Promise<Answer> {
  try {
    return { result: await tasks[name](input, limits) };
  } catch (error) {
    if (error instanceof KvartalError) return { code: error.code, message: error.message };
    if (systemFault(error)) return { code: 'machine', message: messageOf(error) };
    return { code: 'damaged', message: `The file is damaged: ${messageOf(error)}` };
  }
}
