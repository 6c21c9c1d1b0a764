import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellValue } from '../../../domain/layout/cells.js';
import { inDependencyOrder, renderTemplate } from '../../../domain/mart/sql-templates.js';
import { parseNumber } from '../../../domain/language/numbers.js';
import { readPeriodPhrase, resolveSpan } from '../../../domain/language/period-phrases.js';
import { basesOf, endDate, monthOf, parsePeriod } from '../../../domain/periods.js';
import { quantitiesIn } from '../../../domain/reader/prose/quantities.js';
import { fold } from '../../../domain/text.js';
import { unitOf } from '../../../domain/language/units.js';
import { HEADER_FORMS } from '../../../scripts/fictional/wording.mjs';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20_261_220, numRuns: 400 });

describe('folding', () => {
  test.each([
    ['Räntetäckningsgrad – ÅR', 'rantetackningsgrad - ar'],
    ['Yta², m² och ﬁnans´', "yta, m2 och finans'"],
    ['Över\u00adskott\u00a0−5 €', 'overskott -5 €'],
  ])('%s', (text, folded) => expect(fold(text)).toBe(folded));

  test('a long text folds as its parts do, with or without line ends', () => {
    const part = fc.string({ unit: fc.constantFrom(...'aZåÖé–²m ﬁ’1•'), maxLength: 12 });
    holds(
      part,
      fc.constantFrom('\n', ' '),
      (text, gap) => fold(`${text}${gap}`.repeat(600)) === `${fold(text)}${gap}`.repeat(600),
    );
  });
});

describe('numbers', () => {
  test.each([
    ['1 234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['42:97', 42.97],
    ['-2:22', -2.22],
    ['– 7', -7],
    ['−6 746', -6746],
    ['-0,003', -0.003],
    ['7,398,775', 7_398_775],
    ['+15', 15],
  ])('%s is %s', (text, value) => {
    expect(parseNumber(text).value).toBe(value);
  });

  test('"1,234" needs a decimal mark', () => {
    expect([undefined, ',', '.'].map((mark) => parseNumber('1,234', mark)?.value)).toEqual([undefined, 1.234, 1234]);
  });

  test.each(['', '–', '1 23', '1,2,3', '12 34 567', '2025-09-30', 'n/a', '1e5'])('"%s" is no number', (text) => {
    expect(parseNumber(text, ',')).toBeUndefined();
  });

  test('any number survives being printed in any format', () => {
    const formats = fc.constantFrom(
      [' ', ','],
      ['\u00a0', ','],
      ['.', ','],
      [',', '.'],
      [' ', '.'],
      ['', ','],
      ['', '.'],
    );
    holds(
      fc.integer({ min: 1, max: 2e9 }),
      fc.integer({ min: 0, max: 3 }),
      formats,
      fc.constantFrom('', '-', '–', '− '),
      (digits, decimals, [thousands, mark], minus) => {
        const [whole, part] = (digits / 10 ** decimals).toFixed(decimals).split('.');
        const text = minus + whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (part ? mark + part : '');
        expect(parseNumber(text, mark)).toEqual({
          value: Number(`${minus ? '-' : ''}${digits}e-${decimals}`),
          step: Number(`1e-${decimals}`),
        });
      },
    );
  });

  test('no text makes a parser throw or give a number that is not finite', () => {
    holds(fc.string({ unit: fc.constantFrom(...'0123456789 ,.:-–()%/Qkvjanmsep'), maxLength: 30 }), (text) => {
      const values = [
        parseNumber(text, ','),
        cellValue(text) && parseNumber(cellValue(text).number, '.'),
        ...quantitiesIn(text, ',').map(({ number }) => number),
      ];
      const end = resolveSpan(readPeriodPhrase(text), { end: monthOf(2025, 9), monthsIntoYear: 9 })?.end ?? 0;
      expect([end, ...values.filter(Boolean).map(({ value }) => value)].every(Number.isFinite)).toBe(true);
    });
  });
});

test.each([
  ['Belopp i tkr', { scale: 1e3, currency: 'SEK' }],
  ['KSEK', { scale: 1e3 }],
  ['Mkr', { scale: 1e6 }],
  ['mdkr', { scale: 1e9 }],
  ['SEK bn', { scale: 1e9 }],
  ['EURk', { scale: 1e3, currency: 'EUR' }],
  ["SEK '000", { scale: 1e3 }],
  ['Yta, tkvm', { dimension: 'sqm', scale: 1e3 }],
  ['Aktier, tusental', { scale: 1e3 }],
  ['tusental tkr', { scale: 1e3 }],
  ['kr/kvm', { dimension: 'other' }],
  ['Tillväxt, kr/aktie, %', { dimension: 'percent', perShare: true }],
])('the unit of "%s"', (text, unit) => {
  expect(unitOf(text)).toMatchObject(unit);
});

describe('periods', () => {
  const meaning = (header, report = { end: monthOf(2025, 9), monthsIntoYear: 9 }) => {
    const span = resolveSpan(readPeriodPhrase(header), report);
    return span && `${endDate(span.end)} ${span.months ? basesOf(span.end, span.months, report).join('+') : 'date'}`;
  };

  test.each([
    [
      '2025-09-30 quarter',
      [
        'jul–sep 2025',
        'Q3 25',
        'Kv 3 2025',
        'kvartal 3 2025',
        '2025 1/7 - 30/9',
        'Tredje kvartalet 2025',
        '250701–250930',
        '2025 3 mån',
        '01-07-2025 30-09-2025',
        '3Q25',
      ],
    ],
    [
      '2025-09-30 ytd',
      [
        '2025 jan–sept',
        'Q1-Q3 2025',
        '9M 2025',
        '1 jan-30 sep 2025',
        'Jan 1 - Sep 30, 2025',
        'Ack 2025',
        'Nine months 2025',
        'jan-sep -25',
      ],
    ],
    [
      '2025-09-30 r12',
      ['R12', 'LTM', 'RTM', '2024/2025 okt–sep', '24/25', 'Rullande 12 mån', 'okt 2024 - sep 2025', 'Oct–Sep'],
    ],
    ['2024-12-31 ytd', ['2024', 'Helår 2024', 'Full-year 2024', 'FY24', 'jan–dec 2024']],
    ['2025-09-30 date', ['30 sep 2025', 'Sep 30, 2025', '2025-09-30', '30/9 2025', '30.9.2025', '2025-09']],
    ['2025-03-31 quarter+ytd', ['Q1 2025', 'jan-mars 2025']],
    [undefined, ['1 okt 2025', 'Stockholm', '2021–2025']],
  ])('%s', (expected, headers) => {
    expect(Object.fromEntries(headers.map((header) => [header, meaning(header)]))).toEqual(
      Object.fromEntries(headers.map((header) => [header, expected])),
    );
  });

  test('a broken year does not shift quarters', () => {
    const report = { end: monthOf(2025, 11), monthsIntoYear: 3 };
    expect(['Q1 2025/26', 'Q1 2024/25', 'sep–nov 2025', '2024/25'].map((header) => meaning(header, report))).toEqual([
      '2025-11-30 quarter+ytd',
      '2024-11-30 quarter+ytd',
      '2025-11-30 quarter+ytd',
      '2025-08-31 ytd',
    ]);
  });

  test('every header form gives back its span', () => {
    const forms = fc.constantFrom(...Object.keys(HEADER_FORMS).filter((form) => form !== 'quarters'));
    holds(
      fc.integer({ min: 2005 * 12, max: 2035 * 12 }),
      fc.constantFrom(3, 6, 9, 12),
      forms,
      fc.constantFrom('sv', 'en'),
      (end, months, form, language) => {
        const header = HEADER_FORMS[form]({ end, months }, language).join(' ');
        expect(resolveSpan(readPeriodPhrase(header), { end, monthsIntoYear: months }), header).toMatchObject({
          end,
          months,
        });
      },
    );
  });

  test('typed periods', () => {
    expect(['2025q3', 'Q3 2025', ' 2025-Q3 ', '2025-09-30'].map(parsePeriod)).toEqual(Array(4).fill('2025-09-30'));
    for (const text of ['2025Q5', '2025-09-31', 'soon', '']) expect(() => parsePeriod(text)).toThrow('is not a period');
  });
});

describe('model templates', () => {
  const macros = { ref: (name) => `<${name}>` };

  test('text between macros is kept, and what a macro returns is not expanded again', () => {
    const plain = fc.string().filter((text) => !/\{|--|-$/.test(text));
    holds(plain, fc.stringMatching(/^[a-z_ ,(]{1,12}$/), plain, (before, name, after) => {
      expect(renderTemplate('m', `${before}{{ ref('${name}') }}${after}`, macros)).toBe(`${before}<${name}>${after}`);
    });
    expect(renderTemplate('m', "{{ ref('a') }} -- {{ nothing }}", { ref: () => '{{ again }}' })).toBe(
      '{{ again }} -- {{ nothing }}',
    );
  });

  test.each(["{{ reff('a') }}", '{{ ref(a) }}', '{{ ref() }}', "{{ ref('a')", '{{ constructor() }}'])(
    '%s is an error that gives its line',
    (source) => {
      expect(() => renderTemplate('orders', `select\n${source}`, macros)).toThrow('orders, line 2');
    },
  );

  test('any graph without a cycle is put in dependency order', () => {
    holds(fc.array(fc.array(fc.nat(), { maxLength: 3 }), { maxLength: 12 }), (lists) => {
      const models = lists.map((picks, index) => ({
        name: `m${index}`,
        refs: index ? picks.map((pick) => `m${pick % index}`) : [],
      }));
      const names = inDependencyOrder(models.toReversed()).map(({ name }) => name);
      expect(
        models.every(({ name, refs }) => refs.every((ref) => names.indexOf(ref) < names.indexOf(name))) && names.length,
      ).toBe(models.length);
    });
  });
});
