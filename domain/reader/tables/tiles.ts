import { toShown } from '../../layout/geometry.js';
import type { Block, PageLayout } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { boxOfFigure, quantitiesIn } from '../prose/quantities.js';
import { SCOPE_REASONS, scopeUnder } from '../labels/scope.js';
import { outlineDoubt, sectionDoubt } from '../labels/sections.js';
import { isAboutAnotherTime, spanOfFlow } from '../prose/sentence-periods.js';
import { type Candidate, doubt } from '../types.js';
import { candidatesOf } from '../judge/values.js';
import { captionOf, MAX_CAPTION_LENGTH } from './captions.js';

const SUMMARY_PAGES = 3;

function candidatesInTile(block: Block, page: PageLayout, context: ReportContext): Candidate[] {
  const [quantity, ...more] = quantitiesIn(block.text, context.decimalMark);
  if (!quantity || more.length) return [];
  const beside = [block.text.slice(0, quantity.start), block.text.slice(quantity.end)]
    .map((text) => text.trim())
    .filter(Boolean);
  const isLarge = block.size >= page.bodySize * 1.3;
  const caption = beside.length === 0 && isLarge ? captionOf(block, page) : undefined;
  const text = beside.length === 1 ? beside[0] : caption?.text;
  if (!text || /[<>≤≥+]$/.test(beside[0] ?? '') || quantity.printed.startsWith('+')) return [];

  const label = context.lexicon.read(text);
  const unit = { ...label.unit, ...quantity.unit };
  const match = matchLabel(context.lexicon, label, { unit, ignored: context.ownName, terms: context.terms });
  if (!isExact(match) || (!unit.dimension && match.metric.unit !== 'count')) return [];
  const headings = block.headings.filter((heading) => heading !== text);
  const scope = scopeUnder(headings, context.namesOtherCompany);
  const span = match.metric.kind === 'flow' ? spanOfFlow([text], [], headings, context) : undefined;
  const doubts = [
    scope && doubt('excluded', SCOPE_REASONS[scope]),
    sectionDoubt(headings[0], match.metric, 'tile'),
    outlineDoubt(headings),
    isAboutAnotherTime(text, context) && doubt('doubtful', 'caption_of_other_time'),
    !(caption && page.number <= SUMMARY_PAGES) && doubt('contextual', 'caption_outside_summary'),
  ];
  const { number, printed, printedAt } = quantity;
  const box = toShown(boxOfFigure(block, printedAt, printed.length), page);
  const source = `page ${page.number} tiles under ${headings.at(-1) ?? ''}`;
  const place = {
    page: page.number,
    box,
    label: text,
    printed,
    header: headings[0] ?? '',
    source,
    section: headings.at(-1),
    row: `${source} at ${box.join()}`,
  };
  return candidatesOf(
    { ...place, form: 'tile', isOcr: page.textSource === 'ocr', weight: 2, match, number, unit, span, doubts },
    context,
  );
}

/** Headline figures: a large number with a caption, or a short line with a label and a number. */
export const candidatesInTiles = (page: PageLayout, context: ReportContext): Candidate[] =>
  page.blocks
    .filter((block) => block.figures.length && block.text.length < MAX_CAPTION_LENGTH && !block.isRunning)
    .flatMap((block) => candidatesInTile(block, page, context));
