// A brief as an opening and sections of lines.
import { changeText, marksText } from '../ask/wording.js';
import type { Commitment, Excerpt } from '../commitments/types.js';
import { commitmentWords } from '../commitments/wording.js';
import { formatNumber, unitLabel } from '../display/format.js';
import { type Reasons, reasonWording } from '../language/reasons.js';
import type { Measure } from '../mart/measures.js';
import { groupLabel } from '../sectors.js';
import type { Language } from '../text.js';
import type { Brief, Headline, Line, SectionKey, WordedBrief } from './brief.js';
import { estimateSections } from './estimate-lines.js';
import { onOnePage } from './one-page.js';
import { openingOf } from './opening.js';
import { type Phrases, phrasesFor, plain } from './phrases.js';
import { quoteLine, quotesBeside } from './quotes.js';
import { watchLines } from './watch-lines.js';

type OwnKey = Exclude<SectionKey, 'estimates'>;

/** The company's own limits take its place. */
const FIXED_LIMIT = 'value_fall_to_ltv_60_pct';

function ladderLines({ ladder }: Brief, { say, citation }: Phrases, language: Language): Line[] {
  if (!ladder) return [];
  if (ladder.doubt) return [plain(`${say('broken_ladder')}.`)];
  const { members, currency } = ladder;
  const buckets = members.map((own) => {
    const mark = own.origin === 'corrected' ? ` ${citation(own)}` : '';
    return `${own.member}: ${formatNumber(own.value, 'money', language)}${mark}`;
  });
  const printed = members.find((own) => own.origin !== 'corrected');
  const text = `${say('ladder')}, ${unitLabel('money', currency, language)}. ${buckets.join(' · ')}`;
  return [{ text: printed ? `${text} ${citation(printed)}` : text, figures: members }];
}

function headlineLine({ figure, on_quarter }: Headline, quote: Excerpt | undefined, phrases: Phrases): Line {
  const { name, span, amount, change, line } = phrases;
  const changes = [change(figure, figure.change, 'year'), change(figure, on_quarter, 'quarter')];
  const [onYear = '', onQuarter = ''] = [figure.change, on_quarter].map((own) => change(figure, own, 'column'));
  return {
    ...line(`${name(figure)}, ${span(figure)}`, figure, ...changes),
    cells: [name(figure), span(figure), amount(figure), onYear, onQuarter],
    ...(quote && { quote: quoteLine(quote, phrases) }),
  };
}

/** Guidance, ratings, covenants, and last the targets, of which those that have an outcome come first. */
function commitmentLines(brief: Brief, { say, placed }: Phrases, measures: Measure[], language: Language): Line[] {
  const words = commitmentWords(measures, language);
  const lineOf = (own: Commitment): Line => ({ ...placed(words.line(own), own), commitment: own });
  const named = brief.commitments.filter(({ metric, status }) => metric !== null || status === 'withdrawn');
  const ofKind = (wanted: Commitment['kind']) => named.filter(({ kind }) => kind === wanted);
  const targets = ofKind('target').sort((a, b) => Number(a.headroom === null) - Number(b.headroom === null));
  return [
    ...[...ofKind('guidance'), ...brief.past_guidance].map(lineOf),
    ...brief.ratings.map((rating) => ({
      ...placed(say('rating', { rating: words.ratingLine(rating) }), rating),
      rating,
    })),
    ...[...ofKind('covenant'), ...targets].map(lineOf),
  ];
}

export function wordBrief(brief: Brief, measures: Measure[], reasons: Reasons, language: Language): WordedBrief {
  const phrases = phrasesFor(measures, language, brief.report.id);
  const { say, measureOf, amount, subject, change, line } = phrases;
  const beside = quotesBeside(brief, phrases);
  const headline = brief.headline.map((own) => headlineLine(own, beside.get(own.figure.metric), phrases));
  const quotesOn = (topic: Excerpt['topic']) =>
    brief.excerpts
      .filter((own) => own.topic === topic && ![...beside.values()].includes(own))
      .map((own) => quoteLine(own, phrases));
  const credit = brief.credit.filter(({ metric }) => metric !== FIXED_LIMIT);
  const lines: Record<OwnKey, Line[]> = {
    headline: headline.length ? headline : [plain(say('no_figures'))],
    commitments: commitmentLines(brief, phrases, measures, language),
    during: quotesOn('during'),
    after: quotesOn('after'),
    one_off: [...quotesOn('dividend').slice(0, 1), ...quotesOn('one_off')],
    outlook: quotesOn('outlook'),
    moves: brief.moves.map(({ figure, against, usual, count }) => {
      const size = `±${changeText(usual, measureOf(figure), language).replace('+', '')}`;
      return line(
        subject(figure),
        figure,
        change(figure, figure.change, against),
        say('usually', { count, usual: size }),
      );
    }),
    peers: brief.peers.map(({ figure, rank, of, median, marks }) =>
      line(
        subject(figure),
        figure,
        say('standing', { rank, of, median: amount(figure, median) }),
        marks && say('marked_median', { marks: marksText(marks, language) }),
      ),
    ),
    segments: brief.segments.map((member) => {
      const { difference } = member.change!;
      const moved = `${difference > 0 ? '+' : ''}${amount(member, difference)}`;
      return line(`${member.member}, ${subject(member)}`, member, moved, change(member, member.change, 'year'));
    }),
    credit: [...credit.map((figure) => line(subject(figure), figure)), ...ladderLines(brief, phrases, language)],
    watch: watchLines(brief, phrases, reasonWording(reasons, language)),
  };
  const peerGroups = brief.peer_groups.map((group) => groupLabel(group, language)).join(', ');
  const titleOf = (key: OwnKey) => (key === 'peers' && peerGroups ? `${say(key)} (${peerGroups})` : say(key));
  const opening = openingOf(brief, phrases, measures, language);
  const { sections, cut } = onOnePage(opening, [
    ...estimateSections(brief, measures, language, brief.report.id),
    ...(Object.keys(lines) as OwnKey[]).map((key) => ({ key, title: titleOf(key), lines: lines[key] })),
  ]);
  const { name, published_on: day } = brief.report;
  return {
    ...brief,
    title: say('title', { company: brief.company, quarter: brief.quarter }),
    subtitle: say('source', { report: name }) + (day ? say('published', { day }) : ''),
    ...{ language, opening, opening_by: 'rules', sections },
    ...(cut > 0 && { footer: say('left_out', { count: cut }) }),
  };
}
