// How a rating, guidance or a limit is set in Peers, and the controls that choose them.
import { TERM_KEYS, type TermCell, type TermKey } from '../../../domain/commitments/peer-columns.js';
import { AGENCY_NAMES } from '../../../domain/commitments/wording.js';
import { formatNumber, unitLabel } from '../../../domain/display/format.js';
import { promiseWords } from '../../commitments.js';
import { metricName, number } from '../../figures.js';
import { showCommitment, showRating } from '../../panel/commitment.js';
import { change, place, remember } from '../../place.js';
import { type Options, Select } from '../../ui/controls.js';
import { dotted, language, say } from '../../words.js';
import { FILTER_KEYS, filterIn, type TermColumn, termKeysIn } from './terms.js';

export function termUnit(key: TermKey): string {
  if (key === 'rating' || key === 'guidance') return '';
  if (key === 'rate_rise') return say('basis_points');
  return unitLabel(key.startsWith('coverage') ? 'multiple' : 'percent', null, language());
}

/** A cell's large and small print. */
function textsOf(key: TermKey, { row, value }: TermCell): [string, string] {
  if ('agency' in row)
    return [row.rating, dotted(AGENCY_NAMES[row.agency], row.outlook && say(`outlook_${row.outlook}`))];
  const words = promiseWords();
  if (key === 'guidance') {
    const subject = dotted(row.for_period_end?.slice(0, 4), row.metric && metricName(row.metric));
    const isSaid = row.metric !== null || row.status === 'withdrawn';
    return [isSaid ? words.promise(row) : say('see_quote'), dotted(subject, words.change(row))];
  }
  const isBreached = row.headroom !== null && row.headroom < 0;
  const caveat = dotted(
    isBreached && say(row.kind === 'covenant' ? 'in_breach' : 'not_met'),
    Boolean(row.qualifier) && say('qualified'),
    row.is_outcome_flagged && say('flagged'),
  );
  if (key === 'value_fall' || key === 'rate_rise') return [number(value, 0), dotted(metricName(row.metric!), caveat)];
  const outcome = row.outcome !== null && `${say('its_outcome')} ${number(row.outcome, 1)}`;
  return [formatNumber(value, 'multiple', language()), dotted(outcome, caveat)];
}

const lineOf = ({ row }: TermCell): string =>
  'agency' in row ? promiseWords().ratingLine(row) : promiseWords().line(row);

/** For an export: a limit as a number, and a rating or guidance in words. */
export function plainTerm({ key, byCompany }: TermColumn, id: string): string | number | null {
  const cell = byCompany.get(id);
  if (!cell) return null;
  return termUnit(key) ? cell.value : lineOf(cell);
}

export const termTitle = ({ key }: TermColumn): string =>
  [say(`term_${key}`), termUnit(key)].filter(Boolean).join(', ');

/** What a bare number in an export would hide. */
export function termNote({ key, byCompany }: TermColumn, id: string): string[] {
  const cell = byCompany.get(id);
  if (!cell || 'agency' in cell.row || !termUnit(key)) return [];
  return cell.row.qualifier || cell.row.is_outcome_flagged ? [lineOf(cell)] : [];
}

export function TermValue({ id, column: { key, byCompany } }: { id: string; column: TermColumn }) {
  const cell = byCompany.get(id);
  if (!cell)
    return (
      <td class="number soft" data-term={key} title={say('none_found_in_report')}>
        –<small>{'\u00a0'}</small>
      </td>
    );
  const { row } = cell;
  const [large, small] = textsOf(key, cell);
  return (
    <td class="number" data-term={key}>
      <button
        class="plain"
        title={lineOf(cell)}
        onClick={() => ('agency' in row ? showRating(row) : showCommitment(row))}
      >
        <span class={row.origin}>{large}</span>
        <small>{small || '\u00a0'}</small>
      </button>
    </td>
  );
}

export function TermChoices() {
  const { params } = place.use();
  const shown = termKeysIn(params);
  const ticked = termKeysIn({ terms: params.terms });
  const forced = termKeysIn({ only: params.only });
  function toggle(key: TermKey): void {
    const next = ticked.includes(key) ? ticked.filter((own) => own !== key) : [...ticked, key];
    change({ terms: next.join() || undefined });
  }
  return (
    <>
      {TERM_KEYS.map((key) => (
        <label key={key}>
          <input
            type="checkbox"
            checked={shown.includes(key)}
            disabled={forced.includes(key)}
            onChange={() => toggle(key)}
          />
          {say(`term_${key}`)}
        </label>
      ))}
    </>
  );
}

export function TermFilter() {
  const { params } = place.use();
  const filter = filterIn(params);
  const options: Options = [
    ['', say('no_filter')],
    ...FILTER_KEYS.map((key): Options[number] => [key, say(`only_${key}`)]),
  ];
  return (
    <>
      <Select
        label={say('filter')}
        options={options}
        value={filter?.key}
        onChange={(only) => change({ only: only || undefined, under: undefined })}
      />
      {filter?.under !== undefined && (
        <input
          type="number"
          aria-label={say(`only_${filter.key}`)}
          value={params.under ?? filter.under}
          onInput={({ currentTarget }) => remember({ under: currentTarget.value })}
        />
      )}
    </>
  );
}
