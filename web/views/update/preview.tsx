// What an update would write, carry across and leave.
import type { ComponentProps } from 'preact';
import { useContext } from 'preact/hooks';
import { keyOfFactId } from '../../../domain/figures/fact-id.js';
import type { Candidate, Choices, Left, Update, Written } from '../../../domain/update/types.js';
import { number } from '../../figures.js';
import { showFigure } from '../../panel/evidence.js';
import { Stale } from '../../state.js';
import { Empty, LinkButton, type Options, Select } from '../../ui/controls.js';
import { List } from '../../ui/tables.js';
import { dotted, nameOf, say, type Word } from '../../words.js';

/** Null leaves a cell's row alone, and undefined takes a choice back. */
type Choose = (cell: string, key: string | null | undefined) => void;

const MOST_DECIMALS = 4;
/** No candidate's key has a space. */
const LEAVE = ' leave';

function cellText(value: number | null, isPercent = false): string {
  if (value === null) return '';
  if (isPercent) return `${cellText(value * 100)} %`;
  return number(value, value.toFixed(MOST_DECIMALS).replace(/0+$/, '').split('.')[1]?.length ?? 0);
}

const candidateText = ({ label, table, value }: Candidate): string => dotted(label, table, cellText(value));

const Source = ({ source }: Pick<Written, 'source'>) => (
  <LinkButton onClick={() => showFigure(keyOfFactId(source.fact_id))}>
    {dotted(source.label, source.page ? `${say('page_short')} ${source.page}` : nameOf(source.origin))}
  </LinkButton>
);

function Choice({ row, choices, choose }: { row: Left; choices: Choices; choose: Choose }) {
  const { cell, because, candidates } = row;
  const chosen = choices[cell];
  if (candidates.length === 0 && chosen === undefined) return null;
  const options: Options = candidates.map((candidate) => [candidate.key, candidateText(candidate)]);
  const isLeft = chosen === null || (chosen === undefined && because === 'left_by_choice');
  return (
    <Select
      label={say('choice_for', { cell })}
      options={[['', say('no_choice')], ...options, [LEAVE, say('leave_row')]]}
      value={isLeft ? LEAVE : (chosen ?? '')}
      onChange={(key) => choose(cell, key === LEAVE ? null : key || undefined)}
    />
  );
}

/** A list of cells under its heading, if there are any. */
function Cells({ title, note, columns, ...list }: { title: Word; note?: Word } & ComponentProps<typeof List>) {
  if (list.rows.length === 0) return null;
  return (
    <>
      <h2>{say(title)}</h2>
      {note && <p class="soft">{say(note)}</p>}
      <List {...list} columns={[[say('cell'), 'unbroken'], [say('row')], ...columns]} />
    </>
  );
}

export function Preview({ update, choices, ...props }: { update: Update; choices: Choices; choose: Choose }) {
  const { written, carried, left, differences } = update;
  const isStale = useContext(Stale);
  // The cells on screen may be those of another period.
  const choose: Choose = (cell, key) => void (isStale || props.choose(cell, key));
  return (
    <>
      {written.length === 0 && <Empty>{say('nothing_to_write')}</Empty>}
      <Cells
        id="written"
        title="cells_written"
        columns={[[say('value'), 'number'], [say('estimate'), 'number'], [say('source')], ['', 'number']]}
        rows={written.map(({ cell, label, value, estimate, is_percent, source }) => [
          cell,
          label,
          cellText(value, is_percent),
          cellText(estimate, is_percent),
          <Source source={source} />,
          choices[cell] ? (
            <LinkButton onClick={() => choose(cell, undefined)}>{say('undo')}</LinkButton>
          ) : (
            <LinkButton onClick={() => choose(cell, null)}>{say('leave_row')}</LinkButton>
          ),
        ])}
      />
      <Cells
        id="left"
        title="rows_left"
        note="choices_are_kept"
        columns={[[say('reason')], [say('choice')]]}
        rows={left.map((row) => ({
          key: row.cell,
          cells: [row.cell, row.label, say(`left_${row.because}`), <Choice {...{ row, choices, choose }} />],
        }))}
      />
      <Cells
        id="differences"
        title="history_differs"
        note="history_is_kept"
        columns={[[say('in_workbook'), 'number'], [say('reported'), 'number'], [say('reason')]]}
        rows={differences.map(({ cell, label, typed, reported, because }) => [
          cell,
          label,
          cellText(typed),
          cellText(reported),
          say(because),
        ])}
      />
      <Cells
        id="carried"
        title="formulas_carried"
        columns={[[say('cell_formula')]]}
        rows={carried.map(({ cell, label, formula }) => [cell, label, `=${formula}`])}
      />
    </>
  );
}
