import { toShown } from '../layout/geometry.js';
import type { Block, PageLayout } from '../layout/types.js';
import { fold } from '../text.js';
import type { ReportContext } from './context.js';
import { isExact, type LabelMatch, matchLabel } from './labels.js';
import { boxOfFigure, type Quantity, quantitiesIn } from './quantities.js';
import { SCOPE_REASONS, scopeOfSentence, scopeUnder } from './scope.js';
import { isAboutAnotherTime, spanOfFlow } from './sentence-periods.js';
import { type Candidate, type Doubt, doubt, gravest } from './types.js';
import { candidatesOf } from './values.js';

/** A quantity, and the words that say what it is. */
interface Statement {
  quantity: Quantity;
  subject: string;
  match: LabelMatch;
  doubt: Doubt;
}

const SENTENCE_END = /(?<=[.!?])(?<!\b(?:ca|inkl|exkl|incl|excl|approx|No|sq|resp)\.) (?=[\p{Lu}•])| • /gu;
const APPROXIMATELY = String.raw`(?: (?:ca\.?|cirka|drygt|knappt|omkring|totalt|sammanlagt|approximately|approx\.?|about|around|a total of))?`;
const STATES = new RegExp(
  String.raw`(?:\b(?:till|var|ar|blev|to|was|were|is|are|totall?ed|reached|(?:stood|remained|unchanged) at|(?:lag|landade|ligger|slutade) pa)|:)${APPROXIMATELY}$`,
);
const DESCRIBES = new RegExp(String.raw`\b(?:om|pa|of|at)${APPROXIMATELY}$`);
const CHANGES = new RegExp(
  String.raw`\b(?:med|by|fran|from|okade|minskade|steg|sjonk|increased|decreased|rose|fell|grew|up|down)${APPROXIMATELY}$`,
);
const EQUALS =
  /^,? ?(?:vilket |which )?(?:motsvar\w+|eller|or|correspond\w+ to|equivalent to|equal to)(?: ca| cirka)?$/;
const ELLIPSIS = /^(?:i|for|under|in|during) (?:the )?(?:\w+ ){1,2}(?:och|and)(?: till| to)?$/;
const CLAUSE = /[,;] | (?:och|and|medan|while|samt|vilket|which|med ett|med en|with an?) /g;
const WHOLE =
  /\btotal|sammanlag|koncern|\bgroup|\bfastigheternas|\bthe properties|\bvid (?:\w+ )?(?:utgang|slut)|\bat (?:the )?(?:end|\w+[ -]end)|\b(?:per den|as (?:of|at)) /;
const AT_CLOSE =
  /\bvid (?:\w+ )?(?:utgang|slut)|\bat (?:the )?(?:end of|\w+[ -]end)|balansdag|\b3[01] [a-z]{3}|\b[a-z]+ 3[01]\b/;
const PORTFOLIO = /bestand|portfolj|fastighetsinnehav|portfolio|property holdings|\b(?:agde|ager|owned|owns)\b/;
const HOLDS = /\b(?:har|hade|has|had)$/;
const SHARES =
  /^ (?:(?:antal(?:et)?|utestående|outstanding|ordinary) )*(?:(?:stam)?aktier|shares)(?: outstanding)?(?![\p{L}])/u;
const PROPERTIES =
  /^ (?:(?:helägda|wholly[ -]owned|investment) )?(?:(?:förvaltnings)?fastigheter|properties)(?![\p{L}])/u;
const PART_FOLLOWS =
  /^,? ?(?:for|i|in|av|of|inom|within|ex[ck]l\w*|in[ck]l\w*|fore|efter|before|after|justerat|adjusted)\b[^,.;]*?(?= och | and |[,.;]|$)/;
const UNDILUTED = /(?:saval |bade |both )?(?:fore|before)(?: (?:och|som|and) (?:efter|after))? (?:utspadning|dilution)/;
const DEFINING_ASIDE = /, (?:mätt|definiera[dt]|beräkna[dt]|measured|defined|calculated) (?:som|as) [^,]+,/;
const OF_WHICH = /\b(?:varav|of which|of this|darav)\b/;

function sentencesOf(text: string): { text: string; offset: number }[] {
  const starts = [0, ...[...text.matchAll(SENTENCE_END)].map((found) => found.index + found[0].length)];
  return starts.map((offset, index) => ({ text: text.slice(offset, starts[index + 1]).trimEnd(), offset }));
}

function hasUnknownWords(text: string, context: ReportContext): boolean {
  const { lexicon, sentenceWords } = context;
  return lexicon.read(text).words.some((word) => !lexicon.harmless.has(word) && !sentenceWords.has(word));
}

/** Matches the words before a quantity: all of them, or else its last clause. */
function subjectOf(lead: string, quantity: Quantity, context: ReportContext) {
  const starts = [0, ...[...lead.matchAll(CLAUSE)].map((found) => found.index + found[0].length)];
  const tries = starts.map((start) => {
    const label = context.lexicon.read(lead.slice(start));
    const unit = { ...quantity.unit, perShare: quantity.unit.perShare ?? label.unit.perShare };
    const isPerArea = label.unit.dimension === 'other';
    const match = isPerArea
      ? undefined
      : matchLabel(context.lexicon, label, { unit, ignored: context.sentenceWords, terms: context.terms });
    return { subject: lead.slice(start), skipped: lead.slice(0, start), match };
  });
  return (
    tries.find(({ match }) => isExact(match) || match?.standing === 'excluded') ?? tries.findLast(({ match }) => match)
  );
}

function statementsIn(sentence: string, context: ReportContext): Statement[] {
  const statements: Statement[] = [];
  const quantities = quantitiesIn(sentence, context.decimalMark);
  const isAboutPortfolio = PORTFOLIO.test(fold(sentence));
  const takesStock = isAboutPortfolio && AT_CLOSE.test(fold(sentence));
  let [from, carried, previous] = [0, '', ''];
  // Once a sentence has spoken of a part, what follows may be about that part too.
  let isNarrowed = false;
  quantities.forEach((quantity, index) => {
    const gap = sentence.slice(from, quantity.start).trim();
    const after = sentence.slice(quantity.end, quantities[index + 1]?.start);
    from = quantity.end;
    let lead = `${carried} ${gap.replace(DEFINING_ASIDE, '')}`.trim();
    carried = '';
    const folded = fold(lead);
    if (OF_WHICH.test(folded)) isNarrowed = true;
    const isHolding = HOLDS.test(folded) && !hasUnknownWords(lead, context);
    const counted =
      (isAboutPortfolio ? PROPERTIES.exec(after) : null)?.[0] ?? (isHolding ? SHARES.exec(after) : null)?.[0];
    if (counted) {
      lead = `${/properties|shares/.test(counted) ? 'number' : 'antal'} ${counted}`;
      from += counted.length;
    } else if (quantity.unit.perShare && EQUALS.test(folded)) lead = previous.replace(/[,;]/g, ' ');
    else if (ELLIPSIS.test(folded) && previous) lead = `${context.lexicon.read(previous).spelling.join(' ')} till`;
    else if (CHANGES.test(folded)) return void (carried = lead);
    else if (!STATES.test(folded) && !DESCRIBES.test(folded)) return;

    const found = subjectOf(lead, quantity, context);
    previous = found?.subject ?? '';
    if (!found?.match)
      return void (isNarrowed ||= !counted && statements.length === 0 && !isAboutPortfolio && DESCRIBES.test(folded));
    const { match, subject, skipped } = found;
    const qualifier = PART_FOLLOWS.exec(fold(after.slice(counted?.length ?? 0)).replace(UNDILUTED, ''))?.[0] ?? '';
    const isAside = DESCRIBES.test(folded) && !STATES.test(folded) && !counted;
    const followsFirm = statements.some((earlier) => earlier.doubt.standing === 'firm' && isExact(earlier.match));
    const isAnchored = isAboutPortfolio || followsFirm;
    // Areas and values are printed for single properties too, but seldom with a comparison or a closing date.
    const isSize =
      match.metric.property_only &&
      match.metric.kind === 'balance' &&
      ['money', 'sqm', 'count'].includes(match.metric.unit);
    const isLoose =
      isAside || (Boolean(counted) && !isHolding) || (isSize && !isAboutPortfolio && !WHOLE.test(fold(sentence)));
    const hasUnit =
      quantity.unit.dimension !== undefined || ['multiple', 'count', 'shares'].includes(match.metric.unit);
    isNarrowed ||= !isExact(match) || (hasUnknownWords(skipped, context) && !(isAside && isAboutPortfolio));
    const verdict = gravest(
      !hasUnit && doubt('doubtful', 'it has no unit'),
      (isNarrowed || hasUnknownWords(qualifier, context)) &&
        doubt('unconfirmed', 'the sentence may be about a part of the group'),
      isAside &&
        !isAnchored &&
        !quantity.hasComparison &&
        doubt('unconfirmed', 'the sentence mentions it only in passing'),
      isLoose &&
        !takesStock &&
        !followsFirm &&
        !quantity.hasComparison &&
        doubt('contextual', 'the sentence mentions it only in passing'),
    );
    statements.push({ quantity, subject: counted ? counted.trim() : subject, match, doubt: verdict });
  });
  return statements;
}

/** The section that a block stands in, as a key. */
const sectionOf = (block: Block, page: PageLayout): string => `page ${page.number} under ${block.headings[0] ?? ''}`;

function candidatesInBlock(block: Block, page: PageLayout, context: ReportContext): Candidate[] {
  const sectionScope = scopeUnder(block.headings, context.namesOtherCompany, ['target']);
  const sentences = sentencesOf(block.text);
  return sentences.flatMap(({ text, offset }, index) => {
    if (!/\d/.test(text)) return [];
    return statementsIn(text, context).flatMap(({ quantity, subject, match, doubt: own }) => {
      // What comes after a figure often explains it ("due to acquisitions") and does not change whose it is.
      const upToFigure = text.slice(0, quantity.end);
      const scope = scopeOfSentence(upToFigure) ?? (context.namesOtherCompany(upToFigure) ? 'associate' : sectionScope);
      // A paragraph about a deal or another company goes on about it without saying so again.
      const topic = sentences
        .slice(0, index)
        .map((other) => (context.namesOtherCompany(other.text) ? 'associate' : scopeOfSentence(other.text)));
      const isOfGroup = /koncern|\bgroup/i.test(upToFigure);
      const isCarried =
        !isOfGroup &&
        topic.some(
          (own, at) =>
            own === 'parent' ||
            (at >= index - 2 &&
              (own === 'associate' || (own === 'part' && !quantity.hasComparison && !WHOLE.test(fold(text))))),
        );
      const isFlow = match.metric.kind === 'flow';
      const tail = /^[^,;(]*?(?= och | and |[,;(]|$)/.exec(text.slice(quantity.end))?.[0] ?? '';
      const clause = upToFigure + tail;
      const earlier = [
        upToFigure,
        ...sentences
          .slice(0, index)
          .map((other) => other.text)
          .reverse(),
      ];
      const span = isFlow ? spanOfFlow([`${subject} ${tail}`, ...earlier], block.headings, context) : undefined;
      const isRollingAmount = span?.rolling && match.metric.unit === 'money';
      const doubts = [
        own,
        isCarried && doubt('unconfirmed', 'its paragraph is about something other than the group'),
        isRollingAmount && doubt('unconfirmed', 'a rolling amount in prose is often earnings capacity'),
        scope && doubt('excluded', SCOPE_REASONS[scope]),
        isAboutAnotherTime(clause, context) && doubt('doubtful', 'the sentence speaks of another time'),
      ];
      const { number, unit, printed, printedAt } = quantity;
      const box = toShown(boxOfFigure(block, offset + printedAt, printed.length), page);
      const place = {
        page: page.number,
        box,
        label: subject.replace(/^[•,\s]+/, ''),
        printed,
        header: block.headings[0] ?? '',
        source: sectionOf(block, page),
      };
      const row = `${place.source} at ${box.join()}`;
      return candidatesOf(
        {
          ...place,
          row,
          form: 'prose',
          isOcr: page.textSource === 'ocr',
          weight: 2.5,
          match,
          number,
          unit,
          span,
          doubts,
        },
        context,
      );
    });
  });
}

/** Every number in a page's sentences that may be a metric. */
export const candidatesInProse = (page: PageLayout, context: ReportContext): Candidate[] =>
  page.blocks
    .filter((block) => block.figures.length && !block.isRunning)
    .flatMap((block) => candidatesInBlock(block, page, context));
