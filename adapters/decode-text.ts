import { isUtf8 } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import { KvartalError } from '../domain/errors.js';

function looksLikeUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 3 && zerosAt(0) < sample.length / 20) return 'utf-16le';
  return zerosAt(0) > sample.length / 3 && zerosAt(1) < sample.length / 20 ? 'utf-16be' : undefined;
}

// Where each single-byte encoding keeps å, ä, ö, Å, Ä and Ö.
const SWEDISH_LETTERS: Record<string, number[]> = {
  'windows-1252': [0xe5, 0xe4, 0xf6, 0xc5, 0xc4, 0xd6],
  macintosh: [0x8c, 0x8a, 0x9a, 0x81, 0x80, 0x85],
  cp850: [0x86, 0x84, 0x94, 0x8f, 0x8e, 0x99],
};

const OTHER_SCRIPTS = ['ru', 'el', 'he', 'ar', 'th', 'ja', 'zh', 'ko'];
const MIN_CONFIDENCE = 10;
const MIN_DIFFERENT_BYTES = 16;

function singleByteEncoding(sample: Buffer): string {
  const isLetter = (byte = 0) => byte >= 0x61 && byte <= 0x7a;
  const hits = (codes: number[]) =>
    sample.filter((byte, index) => codes.includes(byte) && isLetter(sample[index + 1])).length;
  return Object.entries(SWEDISH_LETTERS).sort(([, a], [, b]) => hits(b) - hits(a))[0]![0];
}

/** Western text has an accented letter here and there. In other scripts, whole words lie beyond ASCII. */
function isOtherScript(latin1: string): boolean {
  const runs = latin1.match(/[\x80-\xff]+/g) ?? [];
  // A ruled line is a long run too, but of few characters.
  const words = runs.filter((run) => new Set(run).size >= 4).join('');
  return words.length >= 12 && words.length * 3 > runs.join('').length;
}

/** The likeliest encoding of a text that is not in the Latin script. */
async function otherScriptEncoding(sample: Buffer, mustBeSure: boolean): Promise<string | undefined> {
  const latin1 = sample.toString('latin1');
  if (!isOtherScript(latin1)) return undefined;
  const { analyse } = await import('chardet');
  // Markup and English around the words would outvote them.
  const words = latin1.split(/[ \t\r\n<>,;]/).filter((word) => /[\x80-\xff]/.test(word));
  const [best, next] = analyse(Buffer.from(words.join(' '), 'latin1')).filter(
    ({ lang, confidence }) => confidence > MIN_CONFIDENCE && OTHER_SCRIPTS.includes(lang ?? ''),
  );
  const isSure =
    best && new Set(words.join('')).size >= MIN_DIFFERENT_BYTES && best.confidence > (next?.confidence ?? 0);
  if (best && mustBeSure && !isSure)
    throw new KvartalError('encoding', "The file's encoding cannot be told for sure. Save it as UTF-8.");
  return best?.name;
}

/** A stray byte does not make UTF-8 a code page: text in a code page has next to no valid sequences. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes.subarray(0, 1_000_000)).match(/\P{ASCII}/gu) ?? [];
  const broken = beyondAscii.filter((letter) => letter === '\ufffd').length;
  return beyondAscii.length > 0 && broken * 2 <= beyondAscii.length;
}

/** Text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, a Western code page, or one of another script. */
export async function decodeText(bytes: Uint8Array, declared?: string, { mustBeSure = false } = {}): Promise<string> {
  const unicode = looksLikeUtf16(bytes) ?? (isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  if (unicode) return stripVTControlCharacters(new TextDecoder(unicode).decode(bytes)).normalize('NFC');
  const { default: iconv } = await import('iconv-lite');
  const buffer = Buffer.from(bytes);
  const isUsable = declared && !/utf|8859-1$|ascii/i.test(declared) && iconv.encodingExists(declared);
  if (isUsable) return iconv.decode(buffer, declared);
  const sample = buffer.subarray(0, 100_000);
  return iconv.decode(buffer, (await otherScriptEncoding(sample, mustBeSure)) ?? singleByteEncoding(sample));
}

/** A seed or a SQL file as an editor saves it: Unicode, or else Windows' Western code page. */
export const decodeSourceFile = (bytes: Uint8Array): string =>
  new TextDecoder(looksLikeUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')).decode(bytes);
