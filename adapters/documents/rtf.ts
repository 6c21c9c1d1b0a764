import iconv from 'iconv-lite';
import { Tokenize } from 'rtf-stream-parser';
import { KvartalError } from '../../domain/errors.js';

interface Token {
  type: number;
  word?: string;
  param?: number;
  data?: Buffer;
}

const [GROUP_START, GROUP_END] = [0, 1];
const NOT_TEXT = new Set([
  '*',
  'fonttbl',
  'colortbl',
  'stylesheet',
  'info',
  'pict',
  'object',
  'listtable',
  'header',
  'footer',
]);
const SYMBOLS: Record<string, string> = {
  par: '\n\n',
  line: '\n',
  row: '\n',
  cell: ' | ',
  tab: ' ',
  endash: '–',
  emdash: '—',
  '~': ' ',
  _: '-',
  '\\': '\\',
  '{': '{',
  '}': '}',
};

/** The text of an RTF document. */
export async function textOfRtf(bytes: Buffer): Promise<string> {
  const groups = [{ isText: true, fallbackLength: 1 }];
  let [text, encoding, toSkip] = ['', 'cp1252', 0];
  for await (const { type, word = '', param = 0, data } of new Tokenize().end(bytes) as AsyncIterable<Token>) {
    const group = groups.at(-1)!;
    if (type === GROUP_START) groups.push({ ...group });
    else if (type === GROUP_END && groups.length > 1) groups.pop();
    else if (NOT_TEXT.has(word)) group.isText = false;
    else if (word === 'ansicpg' && iconv.encodingExists(`cp${param}`)) encoding = `cp${param}`;
    else if (word === 'uc') group.fallbackLength = param;
    else if (!group.isText) continue;
    // A Unicode character is followed by a stand-in for older readers.
    else if (word === 'u') [text, toSkip] = [text + String.fromCharCode(param & 0xffff), group.fallbackLength];
    else if (data)
      [text, toSkip] = [text + iconv.decode(data.subarray(toSkip), encoding), Math.max(0, toSkip - data.length)];
    else text += Object.hasOwn(SYMBOLS, word) ? SYMBOLS[word] : '';
  }
  if (groups.length > 1) throw new KvartalError('damaged', 'The RTF file is truncated.');
  return text;
}
