// The commitments of running text.
import type { Quoted, ReadCommitment } from '../../commitments/types.js';
import { says } from '../../language/word-lists.js';
import { maxBy } from '../../lists.js';
import { scopeUnder } from '../labels/scope.js';
import { type Paragraph, sentencesOf } from '../prose/paragraphs.js';
import { quoteIn } from '../quotes.js';
import { guidanceIn, withdraws } from './guidance.js';
import { limitsIn, type Setting } from './targets.js';
import { type CommitmentContext, NO_TERMS, type Terms } from './types.js';
import { CUE_LISTS, foldable, isFormer, kindAround, kindsIn, saysAny } from './words.js';

const NEAREST_HEADINGS = 2;

/** Headings over figures that are another's, or only worked examples. */
export function isOthers(headings: string[], { namesOtherCompany }: CommitmentContext): boolean {
  const scope = scopeUnder(headings.slice(0, 1), namesOtherCompany);
  return scope === 'associate' || scope === 'parent' || says(headings[0] ?? '', 'commitment_look_alike');
}

/** A sentence that runs over two pages is quoted from the one that has its numbers. */
function quoteOf({ text, pieces }: Paragraph, start: number, end: number): Quoted {
  const parts = pieces
    .map((piece, at) => ({
      ...piece,
      from: Math.max(start, piece.offset),
      to: Math.min(end, pieces[at + 1]?.offset ?? end),
    }))
    .filter(({ from, to }) => from < to);
  const { page } = maxBy(parts, ({ from, to }) => text.slice(from, to).replace(/20\d\d|\D/g, '').length)!;
  const own = parts.filter((part) => part.page === page);
  const quote = text
    .slice(own[0]!.from, own.at(-1)!.to)
    .replace(/^[•■▪●►›»–-] */u, '')
    .trim();
  const blocks = own.map(({ block }) => block);
  return quoteIn(quote, blocks, page);
}

/** The commitments of a paragraph. `leadIn` opens the list that it is a bullet of. */
export function commitmentsInParagraph(
  paragraph: Paragraph,
  leadIn: string | undefined,
  context: CommitmentContext,
): ReadCommitment[] {
  const headings = paragraph.headings.slice(0, NEAREST_HEADINGS);
  const isCued = saysAny(paragraph.text, [...CUE_LISTS, 'commitment_modal']) || kindAround([leadIn ?? '', ...headings]);
  if (!isCued || isOthers(headings, context)) return [];

  const sentences = sentencesOf(paragraph.text);
  const texts = sentences.map(({ text }) => foldable(text));
  const heading = headings[0] ?? '';
  const opening = leadIn ? [sentencesOf(leadIn).at(-1)!.text] : [];
  const setting: Setting = { kind: undefined };
  let found: ReadCommitment[] = [];
  for (const [at, sentence] of texts.entries()) {
    const { text, offset } = sentences[at]!;
    const place = (terms: Terms) => ({ ...terms, ...quoteOf(paragraph, offset, offset + text.length) });
    if (!/\d/.test(sentence) && !withdraws(sentence)) continue;
    if (says(sentence, 'commitment_look_alike') || context.namesOtherCompany(sentence)) continue;
    if (withdraws(sentence)) {
      found = [
        ...found.filter(({ kind }) => kind !== 'guidance'),
        place({ ...NO_TERMS, kind: 'guidance', status: 'withdrawn' }),
      ];
      continue;
    }
    const [before, after] = [[...opening, ...texts.slice(0, at)], texts.slice(at + 1)];
    const list = before.findLast((other) => other.endsWith(':')) ?? heading;
    if (isFormer(list) && kindsIn(list).length && !says(list, 'commitment_current') && !list.includes('(')) continue;

    const ofLimits = (other: string) => !kindsIn(other).includes('guidance');
    setting.kind = kindAround([...before.toReversed().filter(ofLimits), ...headings, ...after.filter(ofLimits)]);
    const isGuided = kindsIn(sentence).includes('guidance') || says(heading, 'commitment_guidance');
    const isWithdrawn = before.some(withdraws) && !says(sentence, 'commitment_current');
    if (isGuided && !isWithdrawn) found.push(...guidanceIn({ sentence, before, after, heading }, context).map(place));
    if (setting.kind || saysAny(sentence, ['commitment_target', 'commitment_covenant', 'commitment_modal']))
      found.push(...limitsIn(sentence, setting, context).map(place));
  }
  return found;
}
