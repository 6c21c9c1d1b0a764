// A reporting morning, by the three commands of its guide. Each is a new process, as it is for the analyst.
import path from 'node:path';
import { CLI, isolated, ROOT, runNode, scratch } from './measure.mjs';

const example = (name) => path.join(ROOT, 'examples', `fictional-${name}`);
const [MODEL, NEW_REPORT] = ['model.xlsx', 'pahitta-2025Q3.pdf'].map(example);
const EARLIER_REPORTS = ['2024Q3', '2024Q4', '2025Q1', '2025Q2'].map((quarter) => example(`pahitta-${quarter}.pdf`));
const MODEL_PERIODS = '2024-03-31 2024-06-30 2024-09-30 2024-12-31 2025-03-31 2025-06-30 2025-09-30'.split(' ');
const COMPANY = 'copy-1';

export function measureMorning(folder) {
  const kvartal = (...args) => runNode([CLI, ...args], isolated(folder));
  // A copy's figures are not those of the model, so its latest reports give way to the PDFs. It keeps the years before.
  for (const end of MODEL_PERIODS) kvartal('reports', 'remove', `${COMPANY}-${end}.pdf`);
  kvartal('extract', ...EARLIER_REPORTS, '--company', COMPANY);

  const read = kvartal('extract', NEW_REPORT, '--company', COMPANY);
  const updated = kvartal('update', MODEL, '--company', COMPANY, '--out', path.join(scratch(), 'new.xlsx'), '--json');
  const note = kvartal('brief', COMPANY, '--format', 'html');
  if (!updated.stdout.includes('"cell"')) throw new Error('The workbook got no figure.');
  if (!note.stdout.includes(path.basename(NEW_REPORT))) throw new Error('The note is not on the new report.');
  return {
    morning: read.seconds + updated.seconds + note.seconds,
    morningRead: read.seconds,
    morningUpdate: updated.seconds,
    morningNote: note.seconds,
  };
}
