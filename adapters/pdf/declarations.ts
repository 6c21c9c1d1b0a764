// A search of a file's own syntax, for settings that PDFium does not report. It finds nothing in encrypted object streams.
import { constants, inflateSync } from 'node:zlib';

const VALUE_BYTES = 40;
const MAX_UNPACKED_BYTES = 64 * 2 ** 20;

function* placesOf(part: Buffer, word: string): Generator<number> {
  for (let at = part.indexOf(word); at >= 0; at = part.indexOf(word, at + word.length)) yield at + word.length;
}

/** The file, and its object streams as far as they can be unpacked. */
function partsOf(file: Buffer): Buffer[] {
  const parts = [file];
  let [room, end] = [MAX_UNPACKED_BYTES, 0];
  for (const at of placesOf(file, '/ObjStm')) {
    if (at < end) continue;
    const keyword = file.indexOf('stream', at);
    end = file.indexOf('endstream', keyword);
    if (keyword < 0 || end < 0 || room <= 0) break;
    const packed = file.subarray(file.indexOf('\n', keyword) + 1, end);
    try {
      parts.push(inflateSync(packed, { maxOutputLength: room, finishFlush: constants.Z_SYNC_FLUSH }));
      room -= parts.at(-1)!.length;
    } catch (error) {
      // A stream that is not deflated is passed over; one that is too large ends the search.
      if (error instanceof RangeError) break;
    }
  }
  return parts;
}

export interface Declarations {
  /** Some page may have its own unit of length. */
  hasUserUnit: boolean;
  /** A transfer function may paint things in other colours than they claim. */
  shiftsColours: boolean;
}

// A function is a reference, a dictionary or four of them. `/TR` also names a table row, and `/Identity` changes nothing.
const FUNCTION = /^2?\s*(?:\d+\s+\d+\s+R|<<\s*\/(?!MCID)|\[\s*[\d<])/;
const NOT_ONE = /^(?!\s*1(?:\.0*)?\s*[/>])/;

export function declarationsOf(bytes: Uint8Array): Declarations {
  const parts = partsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const declares = (key: string, value: RegExp) =>
    parts.some((part) =>
      [...placesOf(part, key)].some((at) => value.test(part.toString('latin1', at, at + VALUE_BYTES))),
    );
  return { hasUserUnit: declares('/UserUnit', NOT_ONE), shiftsColours: declares('/TR', FUNCTION) };
}
