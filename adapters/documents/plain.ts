import { parse } from 'csv-parse/sync';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { type Part, shifted, tablePart } from '../../domain/library/parts.js';
import { commonest, maxBy } from '../../domain/lists.js';
import { checkJsonNesting } from './nesting.js';

/** Text or Markdown, under its headings and with its tables apart. */
export function partsOfText(text: string): Part[] {
  const parts: Part[] = [];
  let heading = '';
  const marked = text.replace(
    /(\S?)<(sup|sub)>([^<]*)<\/\2>/g,
    (_, before: string, tag: string, own: string) => before + shifted(before, own, tag === 'sup'),
  );
  for (const paragraph of marked.replace(/\r\n?/g, '\n').split(/\n\s*\n|\n(?=#+ )/)) {
    const lines = paragraph.trim().split('\n');
    const title = /^#+ (.*)/.exec(paragraph)?.[1];
    heading = title ?? heading;
    const last = parts.at(-1);
    if (lines.length > 2 && lines.every((line) => line.startsWith('|'))) {
      parts.push(
        tablePart(
          lines.filter((line) => !/^[|\s:-]+$/.test(line)).map((line) => line.slice(1).split('|')),
          { heading },
        ),
      );
    } else if (last && !last.tableHead && !title) last.text += `\n\n${paragraph}`;
    else parts.push({ heading, text: paragraph });
  }
  return parts;
}

export function partsOfCsv(source: string): Part[] {
  const text = source.replace(/\r\n?/g, '\n').replace(/^sep=.\n/i, '');
  const read = (delimiter: string, to?: number) =>
    parse(text, { delimiter, relax_column_count: true, relax_quotes: true, to });
  // The separator is the one that gives most rows the same number of fields.
  const evenness = (delimiter: string) => {
    const widths = text
      .split('\n', 50)
      .map((line) => line.replace(/"[^"]*"/g, '').split(delimiter).length)
      .filter((width) => width > 1);
    return widths.filter((width) => width === commonest(widths)).length;
  };
  try {
    return [tablePart(read(maxBy([';', '\t', ',', '|'], evenness)!))];
  } catch (error) {
    throw new KvartalError('damaged', `The file is not valid CSV: ${messageOf(error)}`);
  }
}

/** JSON or JSON Lines as "path: value" lines. */
export function partsOfJson(text: string): Part[] {
  checkJsonNesting(text);
  const lines = (value: unknown, path: string): string[] =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) =>
          lines(inner, Array.isArray(value) ? path : `${path} ${key}`.trim()),
        )
      : [`${path}${path ? ': ' : ''}${String(value)}`];
  try {
    const isLines = /^\{.*\}\s*\n\s*\{/.test(text);
    return [
      {
        text: lines(
          isLines
            ? text
                .trim()
                .split(/\s*\n\s*/)
                .map((line): unknown => JSON.parse(line))
            : JSON.parse(text),
          '',
        ).join('\n'),
      },
    ];
  } catch (error) {
    throw new KvartalError('damaged', `The file is not valid JSON: ${messageOf(error)}`);
  }
}
