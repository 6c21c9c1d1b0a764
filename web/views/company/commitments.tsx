// A company's ratings, the room to its own limits, and its guidance and targets. Each opens its quote.
import type { Commitment, Rating } from '../../../domain/commitments/types.js';
import { AGENCY_NAMES, ratingDetails } from '../../../domain/commitments/wording.js';
import { loadCommitments, promiseWords } from '../../commitments.js';
import { showCommitment, showRating } from '../../panel/commitment.js';
import { useData } from '../../state.js';
import { Empty, LinkButton } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { dotted, language, say } from '../../words.js';

const pageOf = ({ page }: { page: number }): string => `${say('page_short')} ${page}`;

export const RatingTiles = ({ ratings }: { ratings: Rating[] }) => (
  <div class="tiles">
    {ratings.map((own) => (
      <button key={own.agency} class="tile" data-agency={own.agency} onClick={() => showRating(own)}>
        <span class="name">{AGENCY_NAMES[own.agency]}</span>
        <span class="amount">{own.rating}</span>
        <span class="cite">{dotted(...ratingDetails(own, language()), pageOf(own))}</span>
      </button>
    ))}
  </div>
);

export function CommitmentList({ id, rows }: { id: string; rows: Commitment[] }) {
  const words = promiseWords();
  const rowOf = (own: Commitment) => ({
    key: own.commitment_id,
    cells: [
      <LinkButton onClick={() => showCommitment(own)}>{words.subject(own)}</LinkButton>,
      <span class={own.origin}>{[words.promise(own), words.change(own)].filter(Boolean).join(', ')}</span>,
      <span class={own.kind === 'covenant' && (own.headroom ?? 0) < 0 ? 'error' : undefined}>
        {words.standing(own) ?? '–'}
      </span>,
      own.page,
    ],
  });
  return (
    <List
      id={id}
      columns={[
        [say('commitment_kind')],
        [say('commitment_level')],
        [say('against_outcome')],
        [say('page_heading'), 'number wide'],
      ]}
      rows={rows.map(rowOf)}
    />
  );
}

export function Outlook({ id, period }: { id: string; period?: string }) {
  const loading = useData(() => loadCommitments({ company: id, period }), [id, period]);
  const section = (kind: 'guidance' | 'target', all: Commitment[]) => {
    const rows = all.filter((own) => own.kind === kind);
    return (
      <>
        <h2>{say(`heading_${kind}`)}</h2>
        {rows.length ? <CommitmentList id={kind} rows={rows} /> : <Empty>{say('none_found_in_report')}</Empty>}
      </>
    );
  };
  return <Loaded from={loading}>{(all) => [section('guidance', all), section('target', all)]}</Loaded>;
}
