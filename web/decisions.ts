// Making and undoing decisions, and telling the user that it was done.
import { decidedWords } from '../domain/commitments/decided.js';
import type { ListedDecision } from '../domain/mart/decisions.js';
import { get, post, remove } from './api.js';
import { exact, metricName, metrics } from './figures.js';
import { reload, shared } from './state.js';
import { dotted, language, nameOf, quarterOf, say } from './words.js';

/** The line at the foot of the page that says what was just done. */
export const toast = shared<{ text: string; decision?: ListedDecision } | null>(null);

/** The decisions made since the page was opened, which `u` undoes from the last. */
let made: ListedDecision[] = [];

let lastTurn: Promise<unknown> = Promise.resolve();

/** Work is done in the order that it was asked for, so that `u` just after a key undoes what that key decided. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const done = lastTurn.then(work);
  lastTurn = done.catch(() => undefined);
  return done;
}

export function forget(decisions: { id: string }[]): void {
  made = made.filter((own) => !decisions.some(({ id }) => id === own.id));
}

export const subjectOf = ({ metric, member, row, quoted }: ListedDecision): string =>
  quoted ? decidedWords(quoted, metrics, language()).subject : dotted(row?.label ?? metricName(metric), member?.member);

export function outcomeOf({ action, value, quoted, ...decision }: ListedDecision): string {
  if (quoted) {
    const name = action === 'not_reported' ? say('is_rejected') : nameOf(action);
    return `${name}: ${decidedWords(quoted, metrics, language()).value}`;
  }
  if (value === null) return nameOf(action);
  return `${nameOf(action)}: ${decision.row?.typed ?? exact({ ...decision, value: value * (decision.split_factor ?? 1) })}`;
}

export const describe = (decision: ListedDecision): string =>
  dotted(`${decision.company} ${quarterOf(decision.period_end)}`, subjectOf(decision), outcomeOf(decision));

export interface FigureQuery {
  company: string;
  period: string;
  metric: string;
}

/** Stores a decision about a figure or a member, and says so. */
export const decide = (path: string, figure: FigureQuery, decision: object): Promise<void> =>
  inTurn(async () => {
    await post(path, { ...figure, ...decision });
    const stored = (await get<ListedDecision[]>('/decisions', { company: figure.company })).find(
      ({ undone_at, metric, period_end }) => !undone_at && metric === figure.metric && period_end === figure.period,
    );
    if (stored) {
      forget([stored]);
      made.push(stored);
      toast.set({ text: describe(stored), decision: stored });
    }
    reload();
  });

async function takeBack({ id }: { id: string }): Promise<void> {
  // One that is gone from the server must not stand in the way of those before it.
  forget([{ id }]);
  const decision = await remove<ListedDecision>(`/decisions/${id}`);
  toast.set({ text: say('was_undone', { decision: describe(decision) }) });
  reload();
}

export const undo = (decision: { id: string }): Promise<void> => inTurn(() => takeBack(decision));

export const undoLast = (): Promise<void> =>
  inTurn(async () => (made.length ? takeBack(made.at(-1)!) : toast.set({ text: say('nothing_to_undo') })));

/** The figures that have been marked as not reported. They keep their place in a table, so that they can be opened. */
export const withdrawnFigures = async (company?: string): Promise<ListedDecision[]> =>
  (await get<ListedDecision[]>('/decisions', { company })).filter(
    ({ action, undone_at, member, row, quoted }) =>
      action === 'not_reported' && !undone_at && !member && !row && !quoted,
  );
