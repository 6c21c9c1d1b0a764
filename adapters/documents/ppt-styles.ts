// The formatting of a text in a .ppt file ([MS-PPT] StyleTextPropAtom). A mask says which fields a run has.
import type { ShiftedRun } from './shifted-runs.js';

type Field = [mask: number, bytes: number];

const TAB_STOPS = 0x100000;
const POSITION = 0x80000;
const twoBytes = (mask: number): Field => [mask, 2];
const BEFORE_TABS: Field[] = [
  [0x20, 4],
  ...[0xf, 0x10, 0x40, 0x80, 0x100, 0x400, 0x800, 0x1000, 0x2000, 0x4000, 0x8000].map(twoBytes),
];
const AFTER_TABS = [0x10000, 0xe0000, 0x200000].map(twoBytes);
const BEFORE_POSITION: Field[] = [
  [0x40000, 4],
  ...[0xffff, 0x10000, 0x20000, 0x200000, 0x400000, 0x800000].map(twoBytes),
];

const bytesOf = (fields: Field[], mask: number): number =>
  fields.reduce((total, [own, bytes]) => total + (mask & own ? bytes : 0), 0);

/** The character runs of a text of this length. They follow the paragraphs' runs, and both count one letter more than it has. */
export function runsOfStyle(style: Buffer, textLength: number): ShiftedRun[] {
  const numberAt = (at: number) => (at + 2 <= style.length ? style.readInt16LE(at) : 0);
  let at = 0;
  for (let covered = 0; covered <= textLength && at + 10 <= style.length;) {
    const mask = style.readUInt32LE(at + 6);
    covered += style.readUInt32LE(at);
    at += 10 + bytesOf(BEFORE_TABS, mask);
    if (mask & TAB_STOPS) at += 2 + 4 * Math.abs(numberAt(at));
    at += bytesOf(AFTER_TABS, mask);
  }
  const runs: ShiftedRun[] = [];
  while (at + 8 <= style.length) {
    const [length, mask] = [style.readUInt32LE(at), style.readUInt32LE(at + 4)];
    at += 8 + bytesOf(BEFORE_POSITION, mask);
    runs.push({ length, shift: mask & POSITION ? numberAt(at) : 0 });
    if (mask & POSITION) at += 2;
  }
  return runs;
}
