// A worded brief as plain text and as Markdown.
import type { Line, Section, WordedBrief } from './brief.js';
import { splitCitation } from './phrases.js';

/** What a message needs of a brief. */
export type Notice = Pick<WordedBrief, 'title' | 'subtitle' | 'sections' | 'footer'> &
  Partial<Pick<WordedBrief, 'opening'>>;

/** The address that a line's citation leads to, if any. */
export type LinkOf = (line: Line) => string | undefined;

export const openingText = ({ opening = [] }: Notice): string => opening.map(({ text }) => text).join(' ');

/** A section's lines, each followed by its quote, with a mark before each. */
export const markedLines = ({ lines }: Section, mark: string, quoteMark: string): string[] =>
  lines.flatMap(({ text, quote }) => [mark + text, ...(quote ? [quoteMark + quote.text] : [])]);

export const briefText = (brief: Notice): string =>
  [
    `${brief.title}\n${brief.subtitle}`,
    openingText(brief),
    ...brief.sections.map((own) => [own.title, ...markedLines(own, '  ', '    ')].join('\n')),
    brief.footer,
  ]
    .filter(Boolean)
    .join('\n\n');

/** A report's own text makes no link, list or markup. */
const escaped = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&|~]|^[#+-]|(?<=^\d+)[.)]|(?<=\w):(?=\/\/)/g, '\\$&');

export function briefMarkdown(brief: Notice, linkOf: LinkOf = () => undefined): string {
  function written(line: Line): string {
    const [[said, citation, end], link] = [splitCitation(line), linkOf(line)];
    return link && citation ? `${escaped(said)} [${escaped(citation)}](<${link}>)${end}` : escaped(line.text);
  }
  const item = (line: Line) => `- ${written(line)}${line.quote ? `\n  - ${written(line.quote)}` : ''}`;
  return [
    `# ${escaped(brief.title)}`,
    escaped(brief.subtitle),
    brief.opening?.map(written).join(' '),
    ...brief.sections.flatMap((own) => [`## ${escaped(own.title)}`, own.lines.map(item).join('\n')]),
    brief.footer && escaped(brief.footer),
  ]
    .filter(Boolean)
    .join('\n\n');
}
