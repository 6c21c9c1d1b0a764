// A brief as sections of lines, and those as text or Markdown.
import { changeText, marksText } from '../ask/wording.js';
import { formatNumber, unitLabel } from '../display/format.js';
import { marksOf } from '../figures/marks.js';
import { type Reasons, reasonWording, type ReasonWording } from '../language/reasons.js';
import { unique } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { groupLabel } from '../sectors.js';
import type { Language } from '../text.js';
import type { Brief, SectionKey, WordedBrief } from './brief.js';
import { estimateSections } from './estimate-lines.js';
import { phrasesFor } from './phrases.js';

type Line = WordedBrief['sections'][number]['lines'][number];
type OwnKey = Exclude<SectionKey, 'estimates'>;
type Phrases = ReturnType<typeof phrasesFor>;

const MOST_RESTATED = 4;

const plain = (text: string): Line => ({ text, figures: [] });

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

/** The changes that are measured from a flagged or restated figure. */
function baseLines({ headline, moves }: Brief, { say, name }: Phrases): Line[] {
  const bases = [
    ...headline.flatMap((own) => [own.figure.change, own.on_quarter]),
    ...moves.map((own) => own.figure.change),
  ]
    .flatMap((change) => change?.base ?? [])
    .filter((base) => marksOf([base]).some((mark) => mark === 'flagged' || mark === 'restated'));
  const what = unique(bases.map(name)).join('; ');
  return bases.length ? [{ text: `${say('doubtful_changes', { what })}.`, figures: bases }] : [];
}

function watchLines(brief: Brief, phrases: Phrases, why: ReasonWording): Line[] {
  const { say, name, amount, subject, citation } = phrases;
  const further = brief.restated.length - MOST_RESTATED;
  const missing = (['unresolved', 'missing'] as const).flatMap((key) => {
    const own = brief.missing.filter((gap) => (gap.missing === 'unresolved') === (key === 'unresolved'));
    return own.length
      ? { text: `${say(key, { what: own.map(name).join('; ') })}.`, figures: own.map((gap) => gap.nearest!) }
      : [];
  });
  const lines = [
    ...brief.restated.slice(0, MOST_RESTATED).map(phrases.restated),
    ...(further > 0 ? [plain(say('more_restated', { count: further, company: brief.company }))] : []),
    ...brief.flagged.map((figure) => ({
      text: `${say('flagged', { what: `${subject(figure)} ${amount(figure)}`, why: why.flags(figure).join('; ') })} ${citation({ ...figure, flags: [] })}`,
      figures: [figure],
    })),
    ...baseLines(brief, phrases),
    ...missing,
    ...(brief.unresolved.length ? [plain(`${say('open', { what: brief.unresolved.map(name).join('; ') })}.`)] : []),
  ];
  if (lines.length || brief.ladder?.doubt) return lines;
  // A later report may have restated this one's figures, which their own lines say.
  const isRestated = marksOf(brief.headline.map(({ figure }) => figure)).includes('restated');
  return isRestated ? [] : [plain(say('nothing_to_check'))];
}

export function wordBrief(brief: Brief, measures: Measure[], reasons: Reasons, language: Language): WordedBrief {
  const phrases = phrasesFor(measures, language, brief.report.id);
  const { say, measureOf, amount, subject, change, line } = phrases;
  const headline = brief.headline.map(({ figure, on_quarter }) =>
    line(subject(figure), figure, change(figure, figure.change, 'year'), change(figure, on_quarter, 'quarter')),
  );
  const lines: Record<OwnKey, Line[]> = {
    headline: headline.length ? headline : [plain(say('no_figures'))],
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
    credit: [...brief.credit.map((figure) => line(subject(figure), figure)), ...ladderLines(brief, phrases, language)],
    watch: watchLines(brief, phrases, reasonWording(reasons, language)),
  };
  const peerGroups = brief.peer_groups.map((group) => groupLabel(group, language)).join(', ');
  const titleOf = (key: OwnKey) => (key === 'peers' && peerGroups ? `${say(key)} (${peerGroups})` : say(key));
  const { name, published_on: day } = brief.report;
  return {
    ...brief,
    title: say('title', { company: brief.company, quarter: brief.quarter }),
    subtitle: say('source', { report: name }) + (day ? say('published', { day }) : ''),
    sections: [
      ...estimateSections(brief, measures, language, brief.report.id),
      ...(Object.keys(lines) as OwnKey[]).flatMap((key) =>
        lines[key].length ? { key, title: titleOf(key), lines: lines[key] } : [],
      ),
    ],
  };
}

export const briefText = ({ title, subtitle, sections }: WordedBrief): string =>
  [
    `${title}\n${subtitle}`,
    ...sections.map((own) => [own.title, ...own.lines.map(({ text }) => `  ${text}`)].join('\n')),
  ].join('\n\n');

/** A report's own text makes no link, list or markup. */
const escaped = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&|~]|^[#+-]|(?<=^\d+)[.)]|(?<=\w):(?=\/\/)/g, '\\$&');

export const briefMarkdown = ({ title, subtitle, sections }: WordedBrief): string =>
  [
    `# ${escaped(title)}`,
    escaped(subtitle),
    ...sections.flatMap((own) => [
      `## ${escaped(own.title)}`,
      own.lines.map(({ text }) => `- ${escaped(text)}`).join('\n'),
    ]),
  ].join('\n\n');
