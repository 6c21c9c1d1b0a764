import { describesProperties } from '../../catalogue.js';
import { fold } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { AT_CLOSE, PORTFOLIO, WHOLE } from './paragraph-topics.js';
import { type Quantity, quantitiesIn } from './quantities.js';
import { pairedStatements, type Statement } from './sentence-pairs.js';
import { doubt, gravest } from '../types.js';

const APPROXIMATELY = String.raw`(?: (?:ca\.?|cirka|drygt|knappt|omkring|totalt|sammanlagt|approximately|approx\.?|about|around|a total of))?`;
const STATES = new RegExp(
  String.raw`(?:\b(?:till|var|ar|blev|to|was|were|is|are|totall?ed|reached|averaged|(?:stood|remained|unchanged) at|(?:lag|landade|ligger|slutade) pa)|:)${APPROXIMATELY}$`,
);
const DESCRIBES = new RegExp(String.raw`\b(?:om|pa|of|at)${APPROXIMATELY}$`);
const CHANGES = new RegExp(
  String.raw`\b(?:med|by|fran|from|okade|minskade|steg|sjonk|increased|decreased|rose|fell|grew|up|down)${APPROXIMATELY}$`,
);
const EQUALS =
  /^,? ?(?:vilket |which )?(?:motsvar\w+|eller|or|correspond\w+ to|equivalent to|equal to)(?: ca| cirka)?$/;
const ELLIPSIS = /^(?:i|for|under|in|during) (?:the )?(?:\w+ ){1,2}(?:och|and)(?: till| to)?$/;
const CLAUSE = /[,;] | (?:och|and|medan|while|samt|vilket|which|med ett|med en|with an?) /g;
const HOLDS = /\b(?:har|hade|has|had)$/;
const LATE_VERB = /^ \p{L}+ \p{L}+(?:ts|ed)(?!\p{L})/u;
const SHARES =
  /^ (?:(?:antal(?:et)?|utestående|outstanding|ordinary) )*(?:(?:stam)?aktier|shares)(?: outstanding)?(?![\p{L}])/u;
const PROPERTIES =
  /^ (?:(?:helägda|wholly[ -]owned|investment) )?(?:(?:förvaltnings)?fastigheter|properties)(?![\p{L}])/u;
const PART_FOLLOWS =
  /^,? ?(?:for|i|in|av|of|inom|within|ex[ck]l\w*|in[ck]l\w*|fore|efter|before|after|justerat|adjusted|om|if|utan|without)\b[^,.;]*?(?= och | and |[,.;]|$)/;
const DIFFERENCE =
  /^ (?:hogre|lagre|battre|samre|mer|mindre|storre|over|higher|lower|better|worse|more|less|above|below)\b/;
const PAIRED = /^ (?:respektive|resp\.) $|respectively/;
const NEGATIVE = /\bnegativ|^(?!.*(?:resultat|vinst|profit|result|earnings|income)).*(?:forlust|\bloss\b)/;
const UNDILUTED = /(?:saval |bade |both )?(?:fore|before)(?: (?:och|som|and) (?:efter|after))? (?:utspadning|dilution)/;
const DEFINING_ASIDE = /, (?:mätt|definiera[dt]|beräkna[dt]|measured|defined|calculated) (?:som|as) [^,]+,/;
const OF_WHICH = /\b(?:varav|of which|of this|darav)\b|^(?:• )?(?:av|of) /;

/** A loss is often printed with no sign. */
function signed(quantity: Quantity, subject: string): Quantity {
  const { number } = quantity;
  return NEGATIVE.test(fold(subject))
    ? { ...quantity, number: { ...number, value: -Math.abs(number.value) } }
    : quantity;
}

function hasUnknownWords(text: string, context: ReportContext): boolean {
  const { lexicon, sentenceWords } = context;
  return lexicon.read(text).words.some((word) => !lexicon.harmless.has(word) && !sentenceWords.has(word));
}

/** Matches the words before a quantity: all of them, or else its last clause. */
function subjectOf(lead: string, quantity: Quantity, heading: string[], context: ReportContext) {
  const starts = [0, ...[...lead.matchAll(CLAUSE)].map((found) => found.index + found[0].length)];
  const tries = starts.map((start) => {
    const label = context.lexicon.read(lead.slice(start));
    const unit = { ...quantity.unit, perShare: quantity.unit.perShare ?? label.unit.perShare };
    const isPerArea = label.unit.dimension === 'other';
    const match = isPerArea
      ? undefined
      : matchLabel(context.lexicon, label, { unit, heading, ignored: context.sentenceWords, terms: context.terms });
    return { subject: lead.slice(start), skipped: lead.slice(0, start), match };
  });
  return (
    tries.find(({ match }) => isExact(match) || match?.standing === 'excluded') ?? tries.findLast(({ match }) => match)
  );
}

/** What a sentence says that its numbers are. */
export function statementsIn(sentence: string, context: ReportContext): Statement[] {
  const statements: Statement[] = [];
  const quantities = quantitiesIn(sentence, context.decimalMark);
  const pair = pairedStatements(sentence, quantities, context);
  if (pair) return pair;
  const foldedSentence = fold(sentence);
  const isAboutPortfolio = PORTFOLIO.test(foldedSentence);
  const takesStock = isAboutPortfolio && AT_CLOSE.test(foldedSentence);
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
    // In "har 1 200 aktier återköpts" the verb comes last.
    const isHolding = HOLDS.test(folded) && !hasUnknownWords(lead, context) && !LATE_VERB.test(after);
    const counted =
      (isAboutPortfolio ? PROPERTIES.exec(after) : null)?.[0] ?? (isHolding ? SHARES.exec(after) : null)?.[0];
    if (counted) {
      lead = `${/properties|shares/.test(counted) ? 'number' : 'antal'} ${counted}`;
      from += counted.length;
    } else if (quantity.unit.perShare && EQUALS.test(folded)) lead = previous.replace(/[,;]/g, ' ');
    else if (ELLIPSIS.test(folded) && previous) lead = `${context.lexicon.read(previous).spelling.join(' ')} till`;
    else if (CHANGES.test(folded)) return void (carried = lead);
    else if (!STATES.test(folded) && !DESCRIBES.test(folded)) return;

    // After "174 fastigheter", a book value is theirs.
    const properties = statements.find(({ match }) => match.metric.unit === 'count')?.match.words ?? [];
    const found = subjectOf(lead, quantity, properties, context);
    previous = found?.subject ?? '';
    if (!found?.match)
      return void (isNarrowed ||= !counted && statements.length === 0 && !isAboutPortfolio && DESCRIBES.test(folded));
    const { match, subject, skipped } = found;
    const qualifier = PART_FOLLOWS.exec(fold(after.slice(counted?.length ?? 0)).replace(UNDILUTED, ''))?.[0] ?? '';
    const isAside = DESCRIBES.test(folded) && !STATES.test(folded) && !counted;
    const followsFirm = statements.some((earlier) => earlier.doubt.standing === 'firm' && isExact(earlier.match));
    const isAnchored = isAboutPortfolio || followsFirm;
    // Areas and values are printed for single properties too, but seldom with a comparison or a closing date.
    const isSize = describesProperties(match.metric) && ['money', 'sqm', 'count'].includes(match.metric.unit);
    const isFactBox = describesProperties(match.metric) && folded.endsWith(':');
    const isLoose =
      isAside ||
      isFactBox ||
      (Boolean(counted) && !isHolding) ||
      (isSize && !isAboutPortfolio && !WHOLE.test(foldedSentence));
    const hasUnit =
      quantity.unit.dimension !== undefined || ['multiple', 'count', 'shares'].includes(match.metric.unit);
    isNarrowed ||= !isExact(match) || (hasUnknownWords(skipped, context) && !(isAside && isAboutPortfolio));
    const verdict = gravest(
      DIFFERENCE.test(fold(after)) && doubt('excluded', 'it is a difference'),
      PAIRED.test(fold(after)) &&
        !/utspadning|dilution/.test(foldedSentence) &&
        doubt('doubtful', 'it is one of a pair'),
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
    statements.push({
      quantity: signed(quantity, subject),
      subject: counted ? counted.trim() : subject,
      match,
      doubt: verdict,
    });
  });
  return statements;
}
