// The controls that confirm, correct or reject a commitment or a rating.
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ratingsBy } from '../../domain/commitments/grades.js';
import type { Commitment, Rating } from '../../domain/commitments/types.js';
import { WORDS } from '../../domain/commitments/words.js';
import { unitLabel } from '../../domain/display/format.js';
import type { Reviewed } from '../../domain/mart/decisions.js';
import { decide, outcomeOf, undo } from '../decisions.js';
import { metricOf } from '../figures.js';
import { useAction } from '../state.js';
import { Form, Problem } from '../ui/controls.js';
import { dotted, language, say, when } from '../words.js';
import { Keyed } from './decide.js';
import { Part } from './panel.js';

type Fields = Record<string, string>;

interface Props {
  path: string;
  id: string;
  reviewed: Reviewed<Commitment | Rating>;
  /** What the fields start with. Only those that are changed are sent. */
  shown: Fields;
  children: ComponentChildren;
}

function DecideQuoted({ path, id, reviewed, shown, children }: Props) {
  const { run, isBusy, error } = useAction();
  const reason = useRef<HTMLInputElement>(null);
  const { row, decisions } = reviewed;
  const inForce = decisions.find(({ undone_at }) => !undone_at);
  const about = { company: row.company_id, period: row.period_end, metric: id };
  const send = (decision: object) =>
    run(() => decide(`${path}/${id}/decisions`, about, { reason: reason.current!.value, ...decision }));
  // What the user means to confirm is what they have typed, if they have.
  function save(): void {
    const fields = [...new FormData(reason.current!.form!)] as [string, string][];
    const changed = fields
      .filter(([name, text]) => text !== shown[name])
      .map(([name, text]) => [name, text || null] as const);
    send(changed.length ? { action: 'set', ...Object.fromEntries(changed) } : { action: 'confirm' });
  }
  return (
    <Part title={say('correct')}>
      <div aria-busy={isBusy}>
        <Form onSubmit={save}>
          {children}
          <input ref={reason} class="grow" aria-label={say('reason')} placeholder={say('reason')} />
          {children && <button class="primary">{say('save')}</button>}
        </Form>
        <div class="bar">
          <Keyed onClick={save}>{say('do_confirm')}</Keyed>
          <Keyed onClick={() => send({ action: 'not_reported' })}>{say('do_reject')}</Keyed>
          {inForce && <Keyed onClick={() => run(() => undo(inForce))}>{say('undo')}</Keyed>}
        </div>
      </div>
      <Problem error={error} />
      {decisions.map((own) => (
        <p key={own.id} class="soft">
          {dotted(when(own.created_at), outcomeOf(own), own.reason, own.undone_at && say('undone'))}
        </p>
      ))}
    </Part>
  );
}

export function DecideCommitment({ reviewed }: { reviewed: Reviewed<Commitment> }) {
  const { commitment_id, metric, measure, low, high, currency } = reviewed.row;
  const unit = measure === 'growth' ? 'percent' : metricOf(metric ?? '').unit;
  const textOf = (value: number | null) => (value === null ? '' : String(unit === 'money' ? value / 1e6 : value));
  const shown = { low: textOf(low), high: textOf(high) };
  const field = (name: 'low' | 'high', word: string) => {
    const label = `${word} ${unitLabel(unit, currency, language())}`.trim();
    return (
      <label>
        {label} <input name={name} size={7} autocomplete="off" defaultValue={shown[name]} />
      </label>
    );
  };
  return (
    <DecideQuoted path="/commitments" id={commitment_id} {...{ reviewed, shown }}>
      {metric && (
        <>
          {field('low', say('lower_limit'))}
          {field('high', say('upper_limit'))}
        </>
      )}
    </DecideQuoted>
  );
}

function Choice(props: { name: string; label: string; shown: string; options: [value: string, text: string][] }) {
  const field = useRef<HTMLSelectElement>(null);
  useLayoutEffect(() => void (field.current!.value = props.shown), [props.shown]);
  return (
    <select ref={field} name={props.name} aria-label={props.label}>
      {props.options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function DecideRating({ reviewed }: { reviewed: Reviewed<Rating> }) {
  const { rating_id, agency, rating, outlook } = reviewed.row;
  const shown = { rating, outlook: outlook ?? '' };
  const outlooks = (['stable', 'positive', 'negative'] as const).map((own): [string, string] => [
    own,
    WORDS[language()][own],
  ]);
  return (
    <DecideQuoted path="/ratings" id={rating_id} {...{ reviewed, shown }}>
      <Choice
        name="rating"
        label={say('rating_given')}
        shown={rating}
        options={ratingsBy(agency).map((own) => [own, own])}
      />
      <Choice
        name="outlook"
        label={say('outlook_given')}
        shown={shown.outlook}
        options={[['', say('outlook_none')], ...outlooks]}
      />
    </DecideQuoted>
  );
}
