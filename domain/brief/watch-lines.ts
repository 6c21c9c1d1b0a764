// What a reader of a first take should check. Long lists are cut to a count.
import type { Figure, Gap } from '../figures/cell.js';
import { marksOf } from '../figures/marks.js';
import type { ReasonWording } from '../language/reasons.js';
import { unique } from '../lists.js';
import type { Brief, Line } from './brief.js';
import { type Phrases, plain } from './phrases.js';

const MOST_NAMED = 2;

function namesOf(cells: (Figure | Gap)[], { say, name }: Phrases): string {
  const names = unique(cells.map(name));
  return names.length > MOST_NAMED ? say('figures', { count: names.length }) : names.join('; ');
}

/** The changes that are measured from a flagged or restated figure. */
function baseLines({ headline, moves }: Brief, phrases: Phrases): Line[] {
  const bases = [
    ...headline.flatMap((own) => [own.figure.change, own.on_quarter]),
    ...moves.map((own) => own.figure.change),
  ]
    .flatMap((change) => change?.base ?? [])
    .filter((base) => marksOf([base]).some((mark) => mark === 'flagged' || mark === 'restated'));
  const text = `${phrases.say('doubtful_changes', { what: namesOf(bases, phrases) })}.`;
  return bases.length ? [{ text, figures: bases }] : [];
}

function flaggedLines({ flagged, headline }: Brief, phrases: Phrases, why: ReasonWording): Line[] {
  const { say, amount, subject, citation } = phrases;
  const isShown = ({ metric }: Figure) => headline.some(({ figure }) => figure.metric === metric);
  const named = flagged.toSorted((a, b) => Number(isShown(b)) - Number(isShown(a))).slice(0, MOST_NAMED);
  const lines = named.map((figure) => {
    const what = `${subject(figure)} ${amount(figure)}`;
    const said = say('flagged', { what, why: why.flags(figure).join('; ') });
    return { text: `${said} ${citation({ ...figure, flags: [] })}`, figures: [figure] };
  });
  const count = flagged.length - named.length;
  return count > 0 ? [...lines, plain(say('more_flagged', { count }))] : lines;
}

export function watchLines(brief: Brief, phrases: Phrases, why: ReasonWording): Line[] {
  const { say } = phrases;
  const further = brief.restated.length - MOST_NAMED;
  const missing = (['unresolved', 'missing'] as const).flatMap((key) => {
    const own = brief.missing.filter((gap) => (gap.missing === 'unresolved') === (key === 'unresolved'));
    const text = `${say(key, { what: namesOf(own, phrases) })}.`;
    return own.length ? { text, figures: own.map((gap) => gap.nearest!) } : [];
  });
  const lines = [
    ...brief.restated.slice(0, MOST_NAMED).map(phrases.restated),
    ...(further > 0 ? [plain(say('more_restated', { count: further, company: brief.company }))] : []),
    ...flaggedLines(brief, phrases, why),
    ...baseLines(brief, phrases),
    ...missing,
    ...(brief.unresolved.length ? [plain(`${say('open', { what: namesOf(brief.unresolved, phrases) })}.`)] : []),
  ];
  if (lines.length || brief.ladder?.doubt) return lines;
  // A later report may have restated this one's figures, which their own lines say.
  const isRestated = marksOf(brief.headline.map(({ figure }) => figure)).includes('restated');
  return isRestated ? [] : [plain(say('nothing_to_check'))];
}
