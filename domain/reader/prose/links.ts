// Each quantity of a sentence with the words on either side of it, and what the link between them makes it.
import type { ListName } from '../../language/list-names.js';
import { findIn, phrasesOf, says, without } from '../../language/word-lists.js';
import { singleSpaced } from '../../text.js';
import type { ReportContext } from '../context.js';
import { clausesOf } from './clauses.js';
import { type Quantity, quantitiesIn } from './quantities.js';

export interface Link {
  quantity: Quantity;
  /** The words since the last level, without the changes and comparisons among them. */
  lead: string;
  /** What follows it in its clause. */
  tail: string;
  /** It says by how much something changed, not what it came to. */
  isChange: boolean;
  /** It hangs on its noun: "a rental value of", "en soliditet på". */
  isAttached: boolean;
  /** It is one end of a range. */
  isInRange: boolean;
}

const withoutAsides = (text: string): string =>
  singleSpaced(text.replace(/\([^()]*\d[^()]*\)|\([-–]\)/g, ' ').replace(/[*“”"()]/g, ' '));

/** "The surplus – rent less costs – rose": words between dashes explain the name, unless they open as a limit does. */
const withoutExplanations = (text: string): string =>
  text.replace(/ – ([^–\d]+) – /, (whole, aside: string) =>
    says(aside, 'narrowing_opener') || says(aside, 'opens_with_preposition') || says(aside, 'segment') ? whole : ' ',
  );

/** Cuts a text off where a phrase of the list begins. */
const upTo = (text: string, list: ListName): string => text.slice(0, findIn(text, list)?.index);

function tailOf(after: string, isLast: boolean): string {
  if (/^\s*[,;.–-](?: |$)/.test(after) && !says(after, 'qualifying_tail')) return '';
  const clauses = clausesOf(after);
  const first = findIn(after, 'conjunction')?.index === after.search(/\S/) ? undefined : clauses[0];
  // "After rebates of 22 Mkr" explains the figure.
  if (!isLast && clauses.length === 1 && says(after, 'opens_with_after')) return '';
  // With no break before the next quantity, the words are that one's.
  const text =
    isLast || clauses.length > 1 || /[,;] *$/.test(after) || says(after, 'ends_in_conjunction')
      ? first?.text
      : upTo(first?.text ?? '', 'tail_end');
  return upTo(upTo(text ?? '', 'explanation'), 'comparison')
    .replace(/\.$/, '')
    .trim();
}

/** Takes the words that compare out of a clause: "higher than last year", "since January". */
function withoutComparisons(text: string): string {
  return text
    .split(/(?=[,;])/)
    .map((part) => restore(part, ['compared_time', 'spelled_change', 'comparative'].reduce(without, part)))
    .join('');
}

/** The printed letters of a text, where its folded form has not been blanked. */
const restore = (printed: string, folded: string): string =>
  printed.length === folded.length
    ? folded.replace(/[^ ]+/g, (word, at: number) => printed.slice(at, at + word.length))
    : folded;

const dropEnd = (text: string, list: ListName): string => upTo(text.trimEnd(), list);

/** "3.1% to 7.25%" is a range, unless the words before it tell of a change. */
function opensRange(low: Quantity, high: Quantity | undefined, lead: string, gap: string): boolean {
  if (!high || (low.unit.dimension && low.unit.dimension !== (high.unit.dimension ?? low.unit.dimension))) return false;
  if (/^ ?[-–] ?$/.test(gap) || (!gap.trim() && /^[-–]/.test(high.printed))) return true;
  if (!says(gap, 'joins_range')) return false;
  if (!says(gap, 'only_link_to')) return says(lead, 'between');
  const isLevel = lead.endsWith(':') || says(lead, 'link_to') || says(lead, 'link_of');
  return says(lead.split(/[,;]/).at(-1)!, 'range') || (isLevel && !says(lead, 'link_by'));
}

/** The quantities of a sentence that say what something is. Those that it changed by, or from, are passed over. */
export function linksOf(sentence: string, context: ReportContext): Link[] {
  const isInBrackets = ({ start }: Quantity) => sentence.lastIndexOf('(', start) > sentence.lastIndexOf(')', start);
  const quantities = quantitiesIn(sentence, context.decimalMark).filter((quantity) => !isInBrackets(quantity));
  if (quantities.length === 0) return [];
  const gaps = [...quantities, undefined].map((next, at) =>
    withoutAsides(sentence.slice(quantities[at - 1]?.end ?? 0, next?.start)),
  );
  const links: Link[] = [];
  let lead = '';
  let closesRange = false;
  quantities.forEach((quantity, at) => {
    const [after, isLast] = [gaps[at + 1]!, at === quantities.length - 1];
    lead += withoutExplanations(gaps[at]!);
    const link = restore(lead, without(lead, 'roughly')).trimEnd();
    const isLowEnd = opensRange(quantity, quantities[at + 1], link, after);
    const isInRange = isLowEnd || closesRange;
    closesRange = isLowEnd;
    const isOrigin = says(link, 'link_from');
    const isDifference = says(after, 'opens_with_comparative') && !/^ ?[,;]/.test(after);
    const leadsToLevel = !isLast && says(after, 'only_link_to') && !says(link, 'link_to');
    const isChange = isDifference || leadsToLevel || says(link, 'link_by');
    const own = singleSpaced(withoutComparisons(link)).trim();
    const isGrowth =
      (leadsToLevel || isDifference) && quantity.unit.dimension === 'percent' && says(link, 'like_for_like');
    if (!isOrigin && (isGrowth || (!isDifference && !leadsToLevel))) {
      links.push({
        quantity,
        // "2 per cent lower" has its direction after it.
        lead: isGrowth && isDifference && says(after, 'opens_with_lower') ? `${own} ${phrasesOf('fell_by')[0]}` : own,
        tail: isGrowth ? '' : tailOf(after, isLast),
        isChange,
        isInRange,
        isAttached: says(link, 'link_of') && !says(link, 'link_to'),
      });
    }
    const { tail } = links.at(-1)?.quantity === quantity ? links.at(-1)! : { tail: '' };
    // A tail that ends its clause is no part of the next quantity's lead.
    const rest = after.slice(after.indexOf(tail) + tail.length).trimStart();
    if (tail && (/^[,;]/.test(rest) || findIn(rest, 'conjunction')?.index === 0))
      gaps[at + 1] = after.replace(tail, '');
    // In "361 Mkr, an increase of 12 %, or 3.61 per share (3.22)" the change is an aside, and the subject is as before.
    const isAside = isChange && at > 0 && quantity.unit.dimension === 'percent' && says(link, 'only_a_change');
    const goesOn = (isOrigin || isChange) && !(isAside && quantities[at + 1]?.hasComparison);
    lead = goesOn ? `${dropEnd(dropEnd(link, 'link_from'), 'word_by')} ` : '';
  });
  return links;
}
