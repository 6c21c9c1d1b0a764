import iconv from 'iconv-lite';
import { Tokenize } from 'rtf-stream-parser';
import { KvartalError } from '../../domain/errors.js';
import { shifted } from '../../domain/library/parts.js';

interface Token {
  type: number;
  word?: string;
  param?: number;
  data?: Buffer;
}

const [GROUP_START, GROUP_END] = [0, 1];
const NOT_TEXT = new Set('* fonttbl colortbl stylesheet info pict objdata listtable sp shprslt nonshppict'.split(' '));
// These hold text, although they may be marked as something that a reader can skip.
const TEXT = new Set('shptxt annotation footnote dptxbxtext'.split(' '));
const APART = /^(?:(?:header|footer)[lrf]?|shptxt|annotation|footnote|dptxbxtext)$/;
const DOCUMENT_PAGES: Record<string, string> = { mac: 'macintosh', pc: 'cp437', pca: 'cp850' };
const PAGES_BY_CHARSET: Record<number, number | string> = {
  77: 'macintosh',
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
  254: 437,
};
const SYMBOLS: Record<string, string> = {
  par: '\n\n',
  line: '\n',
  row: '\n',
  cell: ' | ',
  nestcell: ' | ',
  sect: '\n\n',
  page: '\n\n',
  lquote: '‘',
  rquote: '’',
  ldblquote: '“',
  rdblquote: '”',
  bullet: '•',
  tab: ' ',
  endash: '–',
  emdash: '—',
  '~': ' ',
  _: '-',
  '\\': '\\',
  '{': '{',
  '}': '}',
};

function encodingNamed(page: number | string | undefined): string | undefined {
  const name = typeof page === 'number' ? `cp${page}` : page;
  return name && iconv.encodingExists(name) ? name : undefined;
}

/** The text of an RTF document, with its headers, notes and text boxes after the body. Each font may have a code page of its own. */
export async function textOfRtf(bytes: Buffer): Promise<string> {
  const body = { text: '' };
  const flows = [body];
  const groups = [{ isText: true, fallbackLength: 1, font: -1, isRaised: false, isDeleted: false, flow: body }];
  const fonts = new Map<number, string | undefined>();
  let [encoding, defaultFont, toSkip] = ['cp1252', 0, 0];
  // A character of two bytes may come as two tokens.
  let pending: Buffer[] = [];
  const write = (text: string) => {
    const { flow, isRaised, isDeleted } = groups.at(-1)!;
    if (!isDeleted) flow.text += isRaised ? shifted(flow.text.slice(-3), text) : text;
  };

  for await (const { type, word = '', param: given, data } of new Tokenize().end(bytes) as AsyncIterable<Token>) {
    const [group, param] = [groups.at(-1)!, given ?? 0];
    if (data) {
      if (group.isText && word !== 'bin') pending.push(data.subarray(toSkip));
      toSkip = Math.max(0, toSkip - data.length);
      continue;
    }
    if (pending.length)
      write(iconv.decode(Buffer.concat(pending), fonts.get(group.font < 0 ? defaultFont : group.font) ?? encoding));
    pending = [];
    if (APART.test(word)) flows.push((group.flow = { text: '' }));
    if (type === GROUP_START) groups.push({ ...group });
    else if (type === GROUP_END && groups.length > 1) groups.pop();
    else if (NOT_TEXT.has(word) || TEXT.has(word)) group.isText = TEXT.has(word);
    else if (word === 'ansicpg' || Object.hasOwn(DOCUMENT_PAGES, word))
      encoding = encodingNamed(DOCUMENT_PAGES[word] ?? param) ?? encoding;
    else if (word === 'fcharset' || word === 'cpg')
      fonts.set(group.font, encodingNamed(word === 'cpg' ? param : PAGES_BY_CHARSET[param]));
    else if (word === 'deff') defaultFont = param;
    else if (word === 'f') group.font = param;
    else if (word === 'uc') group.fallbackLength = param;
    else if (word === 'plain') Object.assign(group, { font: -1, isRaised: false, isDeleted: false });
    else if (word === 'deleted') group.isDeleted = given !== 0;
    else if (['super', 'up', 'nosupersub'].includes(word)) group.isRaised = word === 'super' || param > 0;
    else if (!group.isText) continue;
    else if (word === 'u') {
      write(String.fromCharCode(param & 0xffff));
      // A Unicode character is followed by a stand-in for older readers.
      toSkip = group.fallbackLength;
    } else if (Object.hasOwn(SYMBOLS, word)) write(SYMBOLS[word]!);
  }
  if (groups.length > 1) throw new KvartalError('damaged', 'The RTF file is truncated.');
  return flows.map(({ text }) => text).join('\n\n');
}
