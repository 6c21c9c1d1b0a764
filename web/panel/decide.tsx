// The controls that correct a figure or a member.
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { unitLabel } from '../../domain/display/format.js';
import type { Correction } from '../../domain/mart/types.js';
import { decide, type FigureQuery, undo } from '../decisions.js';
import { exact, metricOf } from '../figures.js';
import { place } from '../place.js';
import { isTyping, useAction, useEvent } from '../state.js';
import { Form, Problem } from '../ui/controls.js';
import { dotted, language, nameOf, say, when } from '../words.js';
import { Part } from './panel.js';

type Past = Pick<
  Correction,
  'id' | 'decision_id' | 'action' | 'value' | 'split_factor' | 'reason' | 'created_at' | 'undone_at'
>;

/** Keys decide only where the user has come to decide. Elsewhere a stray one must change nothing. */
const keysDecide = (): boolean => place.get().view === 'review';

/** A button that a key presses, in Review. The second click of a double click may land on the next figure's, and is ignored. */
export function Keyed({
  shortcut,
  onClick,
  children,
}: {
  shortcut?: string;
  onClick: () => void;
  children: ComponentChildren;
}) {
  const key = keysDecide() ? shortcut : undefined;
  useEvent('keydown', (event) => {
    if (event.key !== key || event.repeat || isTyping(event)) return;
    event.preventDefault();
    onClick();
  });
  return (
    <button type="button" data-key={key} onClick={(event) => event.detail < 2 && onClick()}>
      {children}
      {key && <kbd>{key}</kbd>}
    </button>
  );
}

/** Decisions about one figure, one at a time. `figure` names it to the API at `path`. */
export function useDecider(path: string, figure: FigureQuery) {
  const action = useAction();
  const [typed, reason] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  async function send(decision: object): Promise<void> {
    // Focus that stayed in the field would take the next key as text.
    const field = typed.current;
    field?.closest<HTMLElement>('#evidence')?.focus({ preventScroll: true });
    await decide(path, figure, { reason: reason.current?.value, ...decision }).catch((error: unknown) => {
      if (field?.value) field.focus();
      throw error;
    });
    field?.form?.reset();
  }
  return { ...action, typed, reason, send };
}

export type Decider = ReturnType<typeof useDecider>;

interface Props {
  decider: Decider;
  metric: string;
  currency: string | null;
  hasValue: boolean;
  corrections: Past[];
  /** Undoes the latest of them. */
  onUndo?: () => Promise<unknown>;
}

export function Decide({ decider, metric, currency, hasValue, corrections, onUndo }: Props) {
  const { run, send, typed, reason, isBusy, error } = decider;
  const label = `${say('value')} ${unitLabel(metricOf(metric).unit, currency, language())}`.trim();
  const inForce = corrections.find(({ undone_at }) => !undone_at);
  // The page shows figures on today's number of shares, and so takes them.
  const save = () => run(() => send({ action: 'set', value: typed.current!.value, split_adjusted: true }));
  // What the user means to confirm is what they have typed, if they have.
  const confirm = () => (typed.current!.value.trim() ? save() : run(() => send({ action: 'confirm' })));
  const undoLatest = onUndo ?? (() => undo({ id: inForce!.decision_id ?? inForce!.id }));
  useEvent('keydown', (event) => {
    if (event.key !== 'e' || isTyping(event)) return;
    event.preventDefault();
    typed.current?.focus();
  });
  return (
    <Part title={say('correct')}>
      <div aria-busy={isBusy}>
        <Form onSubmit={save}>
          <input
            ref={typed}
            class="grow"
            data-key="e"
            autocomplete="off"
            required
            aria-label={label}
            placeholder={label}
          />
          <input ref={reason} class="grow" aria-label={say('reason')} placeholder={say('reason')} />
          <button class="primary">{say('save')}</button>
        </Form>
        <div class="bar">
          {hasValue && (
            <Keyed shortcut="c" onClick={confirm}>
              {say('do_confirm')}
            </Keyed>
          )}
          <Keyed shortcut="n" onClick={() => run(() => send({ action: 'not_reported' }))}>
            {say('not_reported')}
          </Keyed>
          {inForce && <Keyed onClick={() => run(undoLatest)}>{say('undo')}</Keyed>}
        </div>
      </div>
      <Problem error={error} />
      {corrections.map(({ id, created_at, action, value, split_factor, reason, undone_at }) => (
        <p key={id} class="soft">
          {dotted(
            when(created_at),
            nameOf(action),
            value !== null && exact({ metric, value: value * (split_factor ?? 1), currency }),
            reason,
            undone_at && say('undone'),
          )}
        </p>
      ))}
    </Part>
  );
}
