import type { Services } from '../adapters/services.js';
import { tell } from './output.js';

/** What a command has nothing to show without. A report is a document too. */
export type Need = 'reports' | 'documents';

const WAYS_IN = [
  'The store has no reports yet. To get some, run one of these:',
  "  kvartal refresh --all --since 2016Q1   fetch the listed companies' reports",
  '  kvartal extract <pdf>                  read reports that you have',
  '  kvartal examples load                  try it on fictional companies',
];
const WAY_INTO_LIBRARY = '  kvartal ingest <file>                  add other documents to the library';

/** Names the ways in, if the store lacks what a command needs. */
export async function tellFirstSteps(services: Services, need: Need): Promise<void> {
  const [store] = await (await services.db())<{ has_reports: boolean; has_documents: boolean }[]>`
    select exists (select from raw.reports) as has_reports,
      exists (select from raw.runs where kind = 'ingest' and status = 'completed') as has_documents`;
  if (store!.has_reports || (need === 'documents' && store!.has_documents)) return;
  for (const line of WAYS_IN) tell(line);
  if (need === 'documents') tell(WAY_INTO_LIBRARY);
}
