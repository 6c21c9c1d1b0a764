import { groupBy, maxBy, sum } from '../../domain/lists.js';
import { openLibrary } from '../library/collections.js';
import { listDocuments, type StoredDocument } from '../library/documents.js';
import { isPeriod } from '../read/identify.js';
import { type Answer, notEnough } from './answer.js';
import { answerFromPassages, type Asking, type Passage, quotePassages } from './from-passages.js';

const MAX_DOCUMENTS = 8;
const CHARACTERS_PER_CALL = 300_000;

function isPicked(document: StoredDocument, { intent, question }: Asking): boolean {
  const { companies, periods, documentType } = intent;
  if (question.toLowerCase().includes(document.filename.toLowerCase())) return true;
  const isOfPeriod = (end: string) =>
    document.period_end && intent.basis !== 'ytd'
      ? isPeriod(document.period_end, end)
      : document.year === Number(end.slice(0, 4)) &&
        (end.endsWith('12-31') || !document.period_end || isPeriod(document.period_end, end));
  return (
    (companies.length > 0 || periods.length > 0 || documentType !== undefined) &&
    (companies.length === 0 || companies.some(({ name }) => name === document.company)) &&
    (periods.length === 0 || periods.some(isOfPeriod)) &&
    (!documentType || document.document_type.startsWith(documentType))
  );
}

/** Summarises the whole of the documents that a question picks by type, company and period. Without a period, the latest. */
export async function summarise(asking: Asking, usesModel: boolean): Promise<Answer> {
  const library = await openLibrary(asking.services, asking.collection);
  const dateOf = ({ period_end, year }: StoredDocument) => period_end ?? String(year ?? '');
  const picked = (await listDocuments(library))
    .filter((document) => isPicked(document, asking))
    .sort((a, b) => dateOf(b).localeCompare(dateOf(a)));
  const documents = asking.intent.periods.length
    ? picked
    : [...groupBy(picked, ({ company }) => company).values()].flatMap((own) =>
        own.filter((document) => dateOf(document) === dateOf(own[0]!)),
      );
  if (documents.length === 0 || documents.length > MAX_DOCUMENTS) {
    return notEnough(
      asking.intent.language,
      `${documents.length} documents match; name a company, period, type or file that picks 1 to ${MAX_DOCUMENTS}.`,
    );
  }
  const { sql } = library;
  const passages = await sql<(Passage & { summary: string; tags: string[] })[]>`
    select chunks.filename as file, page, section, text, summary, tags, file_id, format, documents.period_end
    from ${sql(library.chunks)} as chunks join ${sql(library.documents)} as documents on documents.id = document_id
    where document_id = any (${documents.map(({ id }) => id)}::text[]) order by document_id, chunk_index`;

  if (!usesModel) {
    const pages = groupBy(passages, ({ file_id, page, section }) => `${file_id} ${page} ${section}`);
    const telling = [...pages.values()].map((own) =>
      maxBy(own, ({ summary, tags }) => Number(/[.…]$/.test(summary)) * 3 + Math.min(tags.length, 2))!,
    );
    return quotePassages(
      asking,
      telling.map((passage) => ({ ...passage, text: passage.summary })),
    );
  }
  // What does not fit one call is summarised in parts, and then the passages that those cite.
  let length = 0;
  const parts = [
    ...groupBy(passages, ({ text }) => Math.floor((length += text.length) / CHARACTERS_PER_CALL)).values(),
  ];
  if (sum(passages.map(({ text }) => text.length)) < CHARACTERS_PER_CALL) return answerFromPassages(asking, passages);
  const kept: Passage[] = [];
  for (const part of parts) {
    const { citations } = await answerFromPassages(asking, part);
    kept.push(
      ...part.filter((passage) =>
        citations.some(({ file_id, page }) => file_id === passage.file_id && page === passage.page),
      ),
    );
  }
  return answerFromPassages(asking, kept);
}
