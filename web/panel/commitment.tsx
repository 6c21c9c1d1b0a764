// A commitment or a rating: the report's words, their place on the page, and the decisions about it.
import type { ComponentChildren } from 'preact';
import { type Decided, decidedWords } from '../../domain/commitments/decided.js';
import type { Commitment, Rating } from '../../domain/commitments/types.js';
import { AGENCY_NAMES, commitmentWords } from '../../domain/commitments/wording.js';
import { keyOfFactId } from '../../domain/figures/fact-id.js';
import type { Reviewed } from '../../domain/mart/decisions.js';
import { get } from '../api.js';
import { metrics } from '../figures.js';
import { useData } from '../state.js';
import { LinkButton } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { dotted, language, nameOf, quarterOf, say } from '../words.js';
import { DecideCommitment, DecideRating } from './decide-quoted.js';
import { showFigure } from './evidence.js';
import { PageImage } from './page-image.js';
import { openPanel } from './panel.js';

const words = () => commitmentWords(metrics, language());

function Quote(props: { reviewed: Reviewed<Commitment | Rating>; value: string; children?: ComponentChildren }) {
  const { row, is_rejected } = props.reviewed;
  const { report_id, page, box } = row;
  return (
    <>
      <p class="soft">{dotted(row.company, quarterOf(row.period_end))}</p>
      <p>
        <strong class={is_rejected ? 'soft' : undefined}>{props.value}</strong>{' '}
        <span class="tag">{is_rejected ? say('is_rejected') : nameOf(row.origin)}</span>
      </p>
      {props.children}
      <blockquote class="quote">{row.quote}</blockquote>
      <PageImage {...{ report_id, page, box }} />
    </>
  );
}

function CommitmentShown({ reviewed }: { reviewed: Reviewed<Commitment> }) {
  const { row } = reviewed;
  const [standing, factId] = [words().standing(row), row.outcome_fact_id];
  return (
    <>
      <Quote
        reviewed={reviewed}
        value={dotted((row.metric ?? row.status) && words().promise(row), words().change(row))}
      >
        {standing && (
          <p>
            {standing}{' '}
            {factId && <LinkButton onClick={() => showFigure(keyOfFactId(factId))}>{say('open_outcome')}</LinkButton>}
          </p>
        )}
      </Quote>
      <DecideCommitment key={[row.low, row.high].join()} reviewed={reviewed} />
    </>
  );
}

function CommitmentPanel({ id }: { id: string }) {
  const loading = useData(() => get<Reviewed<Commitment>>(`/commitments/${id}`));
  return <Loaded from={loading}>{(reviewed) => <CommitmentShown reviewed={reviewed} />}</Loaded>;
}

function RatingPanel({ id }: { id: string }) {
  return (
    <Loaded from={useData(() => get<Reviewed<Rating>>(`/ratings/${id}`))}>
      {(reviewed) => (
        <>
          <Quote reviewed={reviewed} value={words().ratingLine({ ...reviewed.row, origin: 'reported' })} />
          <DecideRating key={[reviewed.row.rating, reviewed.row.outlook].join()} reviewed={reviewed} />
        </>
      )}
    </Loaded>
  );
}

export const showCommitment = (row: Commitment): void =>
  openPanel(words().subject(row), <CommitmentPanel id={row.commitment_id} />);

export const showRating = (row: Rating): void =>
  openPanel(AGENCY_NAMES[row.agency], <RatingPanel id={row.rating_id} />);

/** Opens what a decision is about. */
export const showDecided = (id: string, decided: Decided): void =>
  openPanel(
    decidedWords(decided, metrics, language()).subject,
    'agency' in decided ? <RatingPanel id={id} /> : <CommitmentPanel id={id} />,
  );
