// Text as a filled path, which is what flattening makes of it.
import fs from 'node:fs';
import fontkit from '@pdf-lib/fontkit';

const file = new URL(import.meta.resolve('pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf'));
const font = fontkit.create(fs.readFileSync(file));

/** The operators that paint some text. It has the widths of Helvetica. */
export function outlineOf(text, x, y, size) {
  const scale = size / font.unitsPerEm;
  let left = 0;
  const operators = font.layout(text).glyphs.flatMap(({ path, advanceWidth }) => {
    const from = (left += advanceWidth) - advanceWidth;
    const placed = (args) => args.map((own, at) => (at % 2 ? y + own * scale : x + (from + own) * scale).toFixed(3));
    // A curve's one control point serves as both.
    return path.commands.map(({ command, args }) =>
      command === 'quadraticCurveTo'
        ? `${placed([...args.slice(0, 2), ...args]).join(' ')} c`
        : `${placed(args).join(' ')} ${{ moveTo: 'm', lineTo: 'l', closePath: 'h' }[command]}`,
    );
  });
  return `${operators.join(' ')} f\n`;
}
