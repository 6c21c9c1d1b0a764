import { expect, test } from 'vitest';
import { briefMarkdown, briefText } from '../../../domain/brief/formats.js';
import { linksFor, publicUrl } from '../../../domain/brief/links.js';
import { briefHtml } from '../../../domain/brief/sheet.js';
import { wordBrief } from '../../../domain/brief/wording.js';
import { changeBetween } from '../../../domain/figures/changes.js';
import { measuresOf } from '../../../domain/mart/measures.js';
import { unfoundedNumbers } from '../../../domain/numbers-in-text.js';
import { catalogue, figure, measureOf, toDate } from '../../support/figures.ts';
import { commitment as anyCommitment } from '../commitments/rows.ts';

const PLACE = { report_id: 'r', page: 2, box: [1, 2, 3, 4] };

function moved(metric, value, before, more) {
  const now = figure(metric, '2025Q4', value, { source: PLACE, ...more });
  const change = changeBetween(figure(metric, '2024Q4', before, more), now, measureOf(metric).unit);
  return { figure: { ...now, change }, on_quarter: null };
}

const RESULT = moved('income_from_property_management', 54e6, 100e6);
const HEADLINE = [RESULT, moved('property_value', 6300e6, 2000e6), moved('ltv', 62, 61)];
const commitment = (more) => anyCommitment({ ...PLACE, currency: 'SEK', ...more });
const guidance = (more) =>
  commitment({
    kind: 'guidance',
    metric: RESULT.figure.metric,
    low: 260e6,
    high: 260e6,
    for_period_end: '2026-12-31',
    ...more,
  });
const covenant = (more) => commitment({ kind: 'covenant', metric: 'ltv', high: 65, outcome: 62, headroom: 3, ...more });
const excerpt = (topic, quote, metrics = []) => ({ topic, quote, metrics, page: 1, box: PLACE.box });

function noteOf(more, language = 'en') {
  const none = ['moves', 'peers', 'segments', 'credit', 'restated', 'flagged', 'missing', 'unresolved', 'peer_groups'];
  const brief = {
    ...Object.fromEntries([...none, 'commitments', 'past_guidance', 'ratings', 'excerpts'].map((key) => [key, []])),
    ...{
      company: 'A',
      quarter: '2025Q4',
      report: { id: 'r', name: 'r.pdf' },
      ladder: null,
      headline: HEADLINE,
      ...more,
    },
  };
  return wordBrief(brief, measuresOf(catalogue()), catalogue().reasons, language);
}

const deviation = {
  figure: RESULT.figure,
  estimate: { metric: RESULT.figure.metric, source: 'consensus', value: 60e6 },
};

test.each([
  [{}, 'Income from property management was 54 MSEK for Oct–Dec, down 46 % on the year (p. 2).'],
  [{}, 'The properties were valued at 6,300 MSEK at 31 Dec, up 215 % on the year (p. 2).'],
  [
    {
      estimates: [
        { source: 'consensus', deviations: [{ ...deviation, difference: -6e6, percent: -10, verdict: 'miss' }] },
      ],
    },
    '54 MSEK for Oct–Dec, 10 % below the estimate of 60 MSEK from consensus,',
  ],
  [
    { commitments: [guidance({ status: 'lowered', previous: 300e6 })] },
    'management of 260 MSEK, lowered from 300 MSEK (p. 2).',
  ],
  [{ commitments: [guidance({ status: 'withdrawn', metric: null })] }, 'The guidance is withdrawn (p. 2).'],
  [
    { past_guidance: [guidance({ report_id: 'earlier', outcome: 250e6, headroom: -10e6 })] },
    'for the year, 250 MSEK, fell short of the guidance of 260 MSEK (the last report, p. 2).',
  ],
  [
    { commitments: [covenant({ value_fall_pct: 4.6 })] },
    'is near its covenant of at most 65 %, which a fall in values of 5 %',
  ],
  [{ commitments: [covenant({ high: 60, headroom: -2 })] }, 'at 62 %, is outside its covenant of at most 60 %'],
  [{ ratings: [{ ...PLACE, agency: 'sp', rating: 'BB', status: 'lowered', previous_rating: 'BB+' }] }, 'now S&P BB,'],
  [
    { headline: [...HEADLINE, moved('dividend_per_share', 1.5, 2, toDate(12))] },
    'a dividend for 2025 of 1.5 SEK/share, against 2 SEK/share a year earlier',
  ],
  [
    { headline: [...HEADLINE, moved('net_profit', -900e6, 5e6)] },
    'The net result was -900 MSEK for Oct–Dec, against 5',
  ],
  [
    { credit: [figure('debt_due_12m', '2025Q4', 700e6), figure('liquidity', '2025Q4', 90e6)] },
    'Debt due within a year, 700 MSEK, is more than cash and unused credit, 90 MSEK (derived).',
  ],
])('the opening tells the news: %#', (given, words) => {
  const { opening } = noteOf(given);
  expect(opening.map(({ text }) => text).join(' ')).toContain(words);
  expect([3, 4, 5]).toContain(opening.length);
});

test('a covenant that is far off, and a rating that stands, are listed and are no news', () => {
  const rating = { ...PLACE, agency: 'sp', rating: 'BB', status: 'unchanged' };
  const note = noteOf({ commitments: [covenant({ high: 90, headroom: 28, value_fall_pct: 31 })], ratings: [rating] });
  expect(note.opening.map(({ text }) => text).join()).not.toMatch(/covenant|rating/);
  expect(briefText(note)).toMatch(/Rating: S&P BB \(p\. 2\)\n {2}Covenant.*values can fall 31 %/);
});

test('a quote stands once, beside the move that it names, unless it came after the period or points the other way', () => {
  const excerpts = [
    excerpt('after', 'Ten more were bought.', ['property_value', 'property_acquisitions']),
    excerpt('during', 'A shed was sold.', ['property_value', 'property_disposals']),
    excerpt('during', 'A portfolio was bought.', ['property_value', 'property_acquisitions']),
    excerpt('one_off', 'One-off costs were 40 MSEK.', ['income_from_property_management']),
  ];
  const text = briefText(noteOf({ excerpts }));
  expect(text).toMatch(
    /Oct–Dec: 54 MSEK.*\n {4}“One-off costs were 40 MSEK\.” \(p\. 1\)\n.*6,300.*\n {4}“A portfolio was/,
  );
  expect(text).toContain('After the period\n  “Ten more were bought.”');
  expect(text).toContain('During the period\n  “A shed was sold.” (p. 1)\n\n');
});

test('what a page has no room for is counted', () => {
  const excerpts = Array.from({ length: 40 }, (_, at) => excerpt('during', `${at} ${'word '.repeat(60)}`));
  const { sections, footer } = noteOf({ excerpts });
  const { lines } = sections.find(({ key }) => key === 'during');
  expect([lines[0].text.slice(0, 3), footer]).toEqual([
    '“0 ',
    `Left out for lack of room: ${40 - lines.length} lines.`,
  ]);
});

test("a report's text stays text, and a citation links to the public PDF's page, or else to kvartal", () => {
  const excerpts = [excerpt('outlook', '<img src=x> [pay](http://x.test) & "more"')];
  const note = noteOf({ excerpts, report: { id: 'r', name: '<b>.pdf', url: 'https://example.com/r.pdf' } });
  const html = briefHtml(note, linksFor(note));
  expect(html).not.toMatch(/<img|<b>\.pdf/);
  expect(html).toContain('href="https://example.com/r.pdf#page=1"');
  expect(briefMarkdown(note, linksFor(note))).toContain(
    String.raw`\<img src=x\> \[pay\](http\://x.test) \& "more"” [(p. 1)](<https://example.com/r.pdf#page=1>)`,
  );
  expect(linksFor(noteOf({}), 'http://k')(note.opening[0])).toBe('http://k/#page?id=r&page=2&box=1,2,3,4');
  expect(publicUrl('https://example.com/r.pdf?token=secret')).toBeUndefined();
});

test.each([
  ['Rent rose 4.5 % to 1,400 MSEK in 2025.', []],
  ['Hyran blev 12 300 mkr.', []],
  ['Rent was 400 MSEK, up 45 %.', ['400', '45']],
])('the numbers that no source has, in %j', (text, numbers) => {
  expect(unfoundedNumbers(text, ['2025: 1,400 MSEK, +4.5 % y/y', '12\u00a0300 MSEK'])).toEqual(numbers);
});
