import { describe, expect, test } from 'vitest';
import { joinLines } from '../../../domain/text.js';
import { pageOf } from '../../support/pdf.ts';
import { read } from '../../support/reading.ts';

const ratingsOf = async (...pages) =>
  (await read(pages, { company: 'Testhus Fastigheter' })).ratings
    .map(({ agency, rating, outlook, previous_rating }) =>
      [agency, rating, outlook, previous_rating && `from ${previous_rating}`].filter(Boolean).join(' '),
    )
    .sort()
    .join('; ');

function tiles(...stacks) {
  const page = pageOf('# Finansiering');
  for (const [column, lines] of stacks.entries())
    for (const [line, text] of lines.entries())
      page.text(text, 40 + column * 170, 130 + line * 20, { size: text.length < 5 ? 20 : 9 });
  return page;
}

describe('a sentence', () => {
  test.each([
    ['Testhus has a Baa2 rating from Moody’s, with a negative outlook.', 'moodys Baa2 negative'],
    ['Bolaget har kreditbetyget BBB– med stabila utsikter från Fitch.', 'fitch BBB- stable'],
    ['We are rated A by Scope Ratings. The outlook is positive.', 'scope A positive'],
    ['In August, S&P upgraded Testhus to BBB+ from BBB, with a stable outlook.', 'sp BBB+ stable from BBB'],
    [
      'I maj höjde NCR betyget från BB till BB+ och ändrade utsikterna från positiva till stabila.',
      'ncr BB+ stable from BB',
    ],
    ['Fitch affirmed the rating at BBB and revised the outlook to negative from stable.', 'fitch BBB negative'],
    [
      'Testhus is rated BBB by S&P and Baa3 by Moody’s, both with a stable outlook.',
      'moodys Baa3 stable; sp BBB stable',
    ],
    [
      'Testhus har BBB (stabila utsikter) från Fitch och BBB+ (negativa utsikter) från Scope.',
      'fitch BBB stable; scope BBB+ negative',
    ],
    [
      'Both Fitch and Standard & Poor’s rate the company BB+ with a positive outlook.',
      'fitch BB+ positive; sp BB+ positive',
    ],
    ['Bolaget har det långsiktiga betyget A- och det kortfristiga betyget N2 från Nordic Credit Rating.', 'ncr A-'],
    ['The hybrid bonds are rated BB by S&P, while the issuer rating is BBB- with a stable outlook.', 'sp BBB- stable'],
    ['Testhus has a BB+ rating from Fitch and aims for BBB- within two years.', 'fitch BB+'],
    ['Kreditbetyget från Moody’s är Baa1 (Baa2) med stabila utsikter.', 'moodys Baa1 stable'],
    ['S&P placed its BBB rating on CreditWatch negative.', 'sp BBB'],
    [
      'Testhus innehar ett investment grade-betyg, BBB med stabila utsikter, från kreditvärderingsinstitutet Fitch.',
      'fitch BBB stable',
    ],
  ])('%s', async (sentence, expected) => expect(await ratingsOf(`## Finansiering\n\n${sentence}`)).toBe(expected));

  test.each([
    'Our largest tenant is rated AA- by S&P.',
    'Norrkaj has a BBB rating from Fitch.',
    'Testhus owns a third of an associate. The company is rated BB by Fitch.',
    'The bonds are rated BB+ by S&P and Ba1 by Moody’s.',
    'In May a green bond was issued. It is rated BBB by Scope.',
    'Målet är ett kreditbetyg om BBB+ från S&P.',
    'A downgrade to BB+ by Fitch would raise the margin.',
    'Nyckeltalen motsvarar ett betyg på Baa2 enligt Moody’s metod.',
    'Moody’s har på bolagets begäran dragit tillbaka betyget Ba1.',
    'Likvida medel placeras hos banker med lägst A- från S&P.',
    'The short-term rating from S&P is A-2.',
    'Testhus has an MSCI ESG rating of AA, and reports on Scope 3.',
    'In 2018 Testhus received a BB rating from Fitch.',
    'The class B share beat the S&P 500.',
    'S&P has indicated that an upgrade to BBB+ is possible.',
    'Vi arbetar vidare mot BBB från Fitch.',
    'Last year the rating from S&P was BB+.',
  ])('gives none: %s', async (sentence) => expect(await ratingsOf(`## Finansiering\n\n${sentence}`)).toBe(''));
});

describe('a table or tile', () => {
  const keyFigures = 'Belåningsgrad, %|45|47\nSoliditet, %|40|41';
  test.each([
    [
      'agencies in rows',
      "^Agency|Long-term|Outlook|Short-term\nS&P|BBB-|Stable|A-3\nMoody's|Baa3|Negative|P-3",
      'moodys Baa3 negative; sp BBB- stable',
    ],
    [
      'agencies in columns',
      '^|S&P|Fitch\nLong-term rating|BBB|BBB+\nOutlook|Stable|Positive\nShort-term rating|A-2|F2',
      'fitch BBB+ positive; sp BBB stable',
    ],
    [
      'beside last year',
      '^|30 Sep 2025|30 Sep 2024\nS&P, long-term|BBB, positive|BBB-, stable\nS&P, hybrid bonds|BB+, stable|BB, stable',
      'sp BBB positive',
    ],
    [
      'last year first',
      `^|2024-09-30|2025-09-30\n${keyFigures}\nRating Moody's|Baa3, stabila|Baa2, positiva`,
      'moodys Baa2 positive',
    ],
    [
      'among key figures',
      `^|2025-09-30|2024-09-30\n${keyFigures}\nKreditbetyg, NCR|BBB|BBB-\nUtsikter|Stabila|Positiva\nRäntetäckningsgrad, ggr|2,5|2,4`,
      'ncr BBB stable',
    ],
    ['beside its target', `^|Mål|Utfall\nRating, S&P|BBB+|BBB\n${keyFigures}`, 'sp BBB'],
    ['of other companies', '^Namn|S&P\nNorrkaj|AA\nSydhamn|BBB', ''],
  ])('%s', async (_name, table, expected) => expect(await ratingsOf(`## Rating\n\n${table}`)).toBe(expected));

  test('tiles give their own captions', async () => {
    const page = tiles(
      ['BBB+', 'Kreditbetyg från Scope', 'Stabila utsikter'],
      ['AA', 'MSCI ESG'],
      ["Rating, Moody's", 'Ba1', 'Positive outlook'],
    );
    expect(await ratingsOf(page)).toBe('moodys Ba1 positive; scope BBB+ stable');
  });
});

describe('several places', () => {
  const held = '## Financing\n\nTesthus is rated BBB by Fitch, with a stable outlook.';
  test.each([
    ['Fitch downgraded Testhus to BBB- with a negative outlook.', 'fitch BBB- negative'],
    ['Fitch revised its outlook from stable to positive.', 'fitch BBB positive'],
    ['Fitch withdrew its rating.', ''],
  ])('after the period: %s', async (event, expected) =>
    expect(await ratingsOf(`## Events after the period\n\n${event}`, held)).toBe(expected),
  );

  test('that disagree give none', async () =>
    expect(await ratingsOf('## Rating\n\nThe rating from Fitch is BB+.', held)).toBe(''));
});

test.each([
  ['rated BBB-', '(stable)', 'rated BBB- (stable)'],
  ['betyget A-', 'med stabila', 'betyget A- med stabila'],
  ['antal A-', 'aktier', 'antal A-aktier'],
])('a line that ends in "%s" keeps its dash', (first, second, joined) => expect(joinLines(first, second)).toBe(joined));
