// The sheet that says what an update wrote, from which page, and what it left.
import type { Cited, Left, Update, WhyLeft } from './types.js';
import type { AddedSheet } from './workbook.js';

export const WHY_LEFT: Record<WhyLeft, string> = {
  no_match: 'its numbers match nothing in the reports, or have too few digits to be sure',
  already_there: 'it holds the outcome already',
  several_match: 'its numbers match several rows, which now differ',
  not_found: 'the figure was not found for this period',
  flagged: 'the figure is flagged',
  left_by_choice: 'you have chosen to leave it',
  cannot_be_written: 'the cell holds a note, or is part of a merged cell, an array or a table header',
};

export const candidatesText = ({ candidates }: Left): string =>
  candidates.map(({ key, label, value }) => `${label}${value === null ? '' : ` = ${value}`} (${key})`).join('; ');

export const pageText = ({ page, origin }: Cited): string => (page && origin !== 'corrected' ? `p. ${page}` : origin);

type Rows = AddedSheet['rows'];

const section = (title: string, head: string[], rows: Rows): Rows => (rows.length ? [[], [title], head, ...rows] : []);

/** `reportName` gives a report's file name by its id. */
export function logSheet(update: Update, reportName: (id: string) => string): AddedSheet {
  const { company, quarter, written, carried, left, differences } = update;
  const writtenRows = written.map(({ cell, label, value, estimate, source, added }) => {
    const cited = [source, ...added];
    const report = source.report_id && reportName(source.report_id);
    return [
      cell,
      label,
      value,
      estimate,
      cited.map((own) => own.label).join(' + '),
      cited.map(pageText).join(', '),
      report,
    ];
  });
  return {
    name: `kvartal ${quarter}`,
    widths: [16, 32, 16, 16, 44, 12, 32],
    rows: [
      [`${company} ${quarter}: ${written.length} figures written, ${left.length} cells left`],
      ...section('Written', ['Cell', 'Row', 'Outcome', 'Estimate', 'In the report', 'Page', 'Report'], writtenRows),
      ...section(
        'Formulas carried across',
        ['Cell', 'Row', 'Formula'],
        carried.map(({ cell, label, formula }) => [cell, label, formula]),
      ),
      ...section(
        'Left as they were',
        ['Cell', 'Row', '', '', 'Why', 'Candidates'],
        left.map((own) => [own.cell, own.label, null, null, WHY_LEFT[own.because], candidatesText(own)]),
      ),
      ...section(
        'Earlier cells that differ from the reports. They are not changed',
        ['Cell', 'Row', 'In the workbook', 'In the reports', 'Why'],
        differences.map(({ cell, label, typed, reported, because }) => [
          cell,
          label,
          typed,
          reported,
          because === 'typo' ? 'perhaps a typo' : 'restated since',
        ]),
      ),
    ],
  };
}
