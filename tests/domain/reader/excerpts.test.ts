import { expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const excerptsOf = async (...pages) => (await read(pages, { company: 'Testhus Fastigheter' })).excerpts;
const quotesOf = async (topic, ...pages) =>
  (await excerptsOf(...pages)).filter((excerpt) => excerpt.topic === topic).map(({ quote }) => quote);
const list = (heading, ...bullets) => [`## ${heading}`, ...bullets.map((text) => `• ${text}`)].join('\n\n');

test('events come without their marks, the weightiest first and those of earlier quarters last', async () => {
  const events = [
    'I september förvärvades tre lagerfastigheter för 900 mkr. Säljare är ett lokalt bolag.',
    'Ett hyresavtal tecknades med en skola i Lund.',
    'I februari såldes en kontorsfastighet för 40 mkr.',
  ];
  const page = list(
    'Väsentliga händelser under perioden',
    'Hyresintäkterna ökade till 310 mkr (290).',
    ...events.toReversed(),
  );
  expect(await quotesOf('during', page)).toEqual(events);
});

test('"nothing happened" is no event', async () =>
  expect(await excerptsOf(list('Events after the period', 'No significant events have occurred.'))).toEqual([]));

test('one list of both kinds is parted by its dates', async () => {
  const [during, after] = ['In August a bond of SEK 300m was issued.', 'In October a new CFO was appointed.'];
  const found = await excerptsOf(list('Events during and after the quarter', after, during));
  expect(found.map(({ topic, quote, page }) => [topic, quote, page])).toEqual([
    ['during', during, 2],
    ['after', after, 2],
  ]);
});

test('an event that is told twice is quoted once', async () => {
  const listed = 'The Harbour office block was sold for SEK 640m.';
  const retold = '## Transactions\n\nDuring the quarter, we sold the Harbour block to a fund for SEK 640 million.';
  expect(await quotesOf('during', list('Significant events', listed), retold)).toEqual([listed]);
});

test('a long event ends with a sentence', async () => {
  const first = 'Testhus acquired twelve warehouses for SEK 1,200m.';
  const rest = `The warehouses lie ${'near ports, roads and railways, '.repeat(10)}and are fully let.`;
  expect(await quotesOf('during', list('Significant events', `${first} ${rest}`))).toEqual([first]);
});

test('a sentence that leans on the one before it brings that one along', async () => {
  const both = 'Two bonds were redeemed in July. This led to a one-off cost of SEK 14m.';
  expect(await quotesOf('one_off', `## Comments\n\nRents were steady. ${both}`)).toEqual([both]);
});

test('a definition of one-off items and the dividend policy are left out', async () => {
  const page =
    '## Övrigt\n\nEngångsposter ingår inte i måttet.\n\nUtdelningen ska över tid vara 50 procent av resultatet.';
  expect(await excerptsOf(page)).toEqual([]);
});

test('a dropped dividend is quoted', async () => {
  const sentence = 'Styrelsen föreslår att ingen utdelning lämnas.';
  expect(await quotesOf('dividend', `## Aktien\n\n${sentence}`)).toEqual([sentence]);
});

test("the outlook is the forward-looking end of the CEO's letter", async () => {
  const ahead = 'I expect vacancies to fall during the coming year.';
  const letter = `# Comments from the CEO\n\nThe quarter was a busy one for all of us, with many viewings. ${ahead} I will end by thanking our staff, so thank you.`;
  expect(await quotesOf('outlook', letter)).toEqual([ahead]);
});

test.each([
  [
    'Events in the quarter',
    'Two properties were sold for SEK 90m.',
    ['property_value', 'rental_income', 'property_disposals'],
  ],
  ['Events in the quarter', 'Testhus agreed to acquire two properties for SEK 90m.', []],
  ['Events in the quarter', 'Testhus acquired shares in a property company for SEK 90m.', []],
  ['Events in the quarter', 'Bank loans of SEK 2bn were refinanced.', ['average_interest_rate']],
  ['Events in the quarter', 'A directed issue raised SEK 400m.', ['shares_outstanding']],
  [
    'Events in the quarter',
    'Administration includes a one-off cost of SEK 9m.',
    ['income_from_property_management', 'net_profit'],
  ],
  ['Events after the quarter', 'Two properties were sold for SEK 90m.', []],
])('%s: "%s" moves %j', async (heading, event, metrics) =>
  expect(await excerptsOf(list(heading, event))).toMatchObject([{ quote: event, metrics }]),
);

test.each([
  ['Hyresintäkterna uppgick till 310 mkr (250). Ökningen förklaras av förvärv.', ['rental_income']],
  ['The occupancy rate fell to 91 percent, mainly due to a bankruptcy.', ['occupancy_rate']],
  ['Rental income was SEK 310m (250). The increase in costs is due to snow.', undefined],
  ['Like-for-like rental income rose 2 percent as a result of indexation.', undefined],
])('a cause is quoted with the figure that it explains: %s', async (text, metrics) => {
  const causes = (await excerptsOf(`## Comments\n\n${text}`)).filter(({ topic }) => topic === 'cause');
  expect(causes).toMatchObject(metrics ? [{ quote: text, metrics }] : []);
});

test.each([
  ['40 mkr', false],
  ['6 mkr under kvartalet', true],
  ['6 mkr för ett lån som löstes i augusti', true],
])("a one-off cost of %s explains the quarter's result: %s", async (cost, isOfQuarter) => {
  const metrics = isOfQuarter ? ['income_from_property_management', 'net_profit'] : [];
  const statement = `# Koncernens resultaträkning

    ^Mkr | jul–sep 2025 | jul–sep 2024 | jan–sep 2025 | jan–sep 2024
    Hyresintäkter | 310 | 290 | 915 | 860
    Fastighetskostnader | –95 | –91 | –301 | –280
    Driftnetto | 215 | 199 | 614 | 580
    Räntekostnader | –71 | –66 | –208 | –197
    Kostnader för förtidsinlösen | –6 | –2 | –40 | –9
    Förvaltningsresultat | 138 | 131 | 366 | 374`;
  const comment = `## Kommentar\n\nFörvaltningsresultatet belastas av engångskostnader om ${cost}.`;
  expect(await excerptsOf(comment, statement)).toMatchObject([{ topic: 'one_off', metrics }]);
});
