// Headline figures that stand in tiles or short lists, where a neighbour's caption may be the nearer one.
import { expect, test } from 'vitest';
import { rawPage, text } from '../../support/raw-page.ts';
import { readPdf } from '../../support/reading.ts';

const TILES = [
  ['47,1 %', 'Belåningsgrad'],
  ['93,4 %', 'Ekonomisk uthyrningsgrad'],
  ['61,3 %', 'Andel gröna avtal'],
];
const TOP = 500;

async function valuesOf(draw) {
  const { ltv, occupancy_rate } = (await readPdf(await rawPage(() => TILES.map(draw).join('')))).values;
  return [ltv, occupancy_rate];
}

test('a stack that starts with a number has its captions below, although each is nearer the next number', async () => {
  const draw = ([figure, caption], at) => text(figure, 50, TOP - at * 50, 20) + text(caption, 50, TOP - at * 50 - 28);
  expect(await valuesOf(draw)).toEqual([47.1, 93.4]);
});

test('a stack that ends with a number has its captions above', async () => {
  const draw = ([figure, caption], at) => text(figure, 50, TOP - at * 50, 20) + text(caption, 50, TOP - at * 50 + 35);
  expect(await valuesOf(draw)).toEqual([47.1, 93.4]);
});

test("in a list that puts each number first, no label runs on into the next line's number", async () => {
  const lines = TILES.map((tile) => tile.join(' '));
  const { layout } = await readPdf(
    await rawPage(() => lines.map((line, at) => text(line, 50, TOP - at * 13)).join('')),
  );
  expect(layout.pages[0].blocks.map((block) => block.text)).toEqual(expect.arrayContaining(lines));
});

test('a small comparison under a large number takes none of its digits', async () => {
  const draw = () =>
    text('24', 50, TOP, 30) + text('310', 91.7, TOP, 30) + text('(21', 77, TOP - 14) + text('879)', 94.2, TOP - 14);
  const { layout } = await readPdf(await rawPage(draw));
  expect(layout.pages[0].blocks.map((block) => block.text)).toContain('24 310');
});

test('of two pairs in a line, the first number does not go to the second label', async () => {
  const line = ([label, figure, next, own], at) =>
    [
      text(label, 50, TOP - at * 14),
      text(figure, 200, TOP - at * 14),
      text(next, 243.5, TOP - at * 14),
      text(own, 400, TOP - at * 14),
    ].join('');
  const rows = [
    ['Pågående projekt', '870 Mkr', 'Förvaltningsresultat', '451 Mkr'],
    ['Outnyttjade krediter', '520 Mkr', 'Periodens resultat', '202 Mkr'],
  ];
  const { layout } = await readPdf(await rawPage(() => rows.map(line).join('')));
  const pairs = layout.pages[0].tables.flatMap((table) =>
    table.rows.map(({ label, cells }) => [label, cells[0]?.text]),
  );
  expect(pairs).toEqual(expect.arrayContaining(rows.flatMap((row) => [row.slice(0, 2), row.slice(2)])));
});

test("in one line of such pairs, a label does not get the next pair's number", async () => {
  const { values } = await readPdf(
    await rawPage(() => text('93,4 % Uthyrningsgrad 47,1 % Belåningsgrad 61,3 % Gröna avtal', 50, TOP)),
  );
  expect([values.ltv, values.occupancy_rate]).toEqual([undefined, undefined]);
});

test('a grid of tiles is no table', async () => {
  const tiles = [...TILES, ['4,6 år', 'Återstående kontraktstid']];
  const draw = ([figure, caption], at) => {
    const [left, top] = [50 + (at % 2) * 200, TOP - Math.floor(at / 2) * 50];
    return text(figure, left, top, 20) + text(caption, left, top - 14);
  };
  const { values } = await readPdf(await rawPage(() => tiles.map(draw).join('')));
  expect(values).toMatchObject({ ltv: 47.1, occupancy_rate: 93.4, lease_duration: 4.6 });
});
