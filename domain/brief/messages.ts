// A first take as the body of a webhook. Nothing in it is read as markup, a link or a mention.
import { marksOf } from '../figures/marks.js';
import type { Section, WordedBrief } from './brief.js';
import { briefText, markedLines, type Notice, openingText } from './formats.js';

const [SLACK_HEADER, SLACK_SECTION] = [150, 2900];

const linesOf = (section: Section): string[] => markedLines(section, '• ', '    ');
const present = (...texts: (string | undefined)[]): string[] => texts.flatMap((text) => text || []);

function slackText(text: string, most: number): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped.length > most ? `${escaped.slice(0, most - 1).replace(/&\w*$/, '')}…` : escaped;
}

export function slackMessage(notice: Notice): object {
  const { title, subtitle, sections, footer } = notice;
  const plain = (text: string, most = SLACK_SECTION) => ({
    type: 'plain_text',
    text: slackText(text, most),
    emoji: false,
  });
  return {
    text: slackText(title, SLACK_SECTION),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [
      { type: 'header', text: plain(title, SLACK_HEADER) },
      { type: 'context', elements: [plain(subtitle)] },
      ...present(openingText(notice), ...sections.map((own) => [own.title, ...linesOf(own)].join('\n')), footer).map(
        (text) => ({ type: 'section', text: plain(text) }),
      ),
    ],
  };
}

/** A TextBlock reads Markdown, and a TextRun does not. */
export function teamsMessage(notice: Notice): object {
  const { title, subtitle, sections, footer } = notice;
  const run = (text: string, style = {}, spacing = 'None') => ({
    type: 'RichTextBlock',
    spacing,
    inlines: [{ type: 'TextRun', text, ...style }],
  });
  const body = [
    run(title, { size: 'Large', weight: 'Bolder' }),
    run(subtitle, { isSubtle: true }),
    ...present(openingText(notice)).map((text) => run(text, {}, 'Medium')),
    ...sections.flatMap((own) => [
      run(own.title, { weight: 'Bolder' }, 'Medium'),
      ...linesOf(own).map((line) => run(line)),
    ]),
    ...present(footer).map((text) => run(text, { isSubtle: true }, 'Medium')),
  ];
  const content = { type: 'AdaptiveCard', version: '1.4', msteams: { width: 'Full' }, body };
  return { type: 'message', attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content }] };
}

/** The text and the headline figures. The whole brief would pass the size that receivers expect. */
export const briefData = (brief: WordedBrief): object => ({
  company_id: brief.company_id,
  company: brief.company,
  period_end: brief.period_end,
  quarter: brief.quarter,
  report: brief.report,
  title: brief.title,
  text: briefText(brief),
  ...(brief.estimates && {
    estimates: brief.estimates.flatMap(({ deviations }) =>
      deviations.map(({ estimate: { source, metric, basis, value }, figure, difference, percent, verdict }) => ({
        ...{ source, metric, basis, estimate: value, outcome: figure?.value ?? null, difference, percent, verdict },
        marks: figure ? marksOf([figure]) : [],
      })),
    ),
  }),
  figures: brief.headline.map(({ figure, on_quarter }) => {
    const { metric, basis, months, value, currency, origin, flags, source, change } = figure;
    return {
      ...{ metric, basis, months, value, currency, origin, flags, page: source?.page ?? null },
      ...{ change_on_year: change?.difference ?? null, change_on_quarter: on_quarter?.difference ?? null },
      marks: marksOf([figure]),
      change_on_year_marks: change?.marks ?? [],
      change_on_quarter_marks: on_quarter?.marks ?? [],
    };
  }),
});
