// What a report says about itself: whose it is, of what kind, for how long a year, and when it was made public.
import { describe, expect, test } from 'vitest';
import { newCompany } from '../../../domain/companies.js';
import { companyOf } from '../../../domain/issuers.js';
import { parsePastPeriod } from '../../../domain/periods.js';
import { publicationDay } from '../../../domain/reader/identity/publication-day.js';
import { formerNamesOf, registrationNumberOf } from '../../../domain/reader/identity/registration.js';
import { identifyReport } from '../../../domain/reader/identity/identify.js';
import { layoutOfPdf, read } from '../../support/reading.ts';
import { pageOf, pdfOf } from '../../support/pdf.ts';
import { drawWithPdfkit } from '../../../scripts/fictional/typeset.mjs';

describe('the day of publication', () => {
  const dayOf = (pages, isCorrection = false) => publicationDay(pages, 2025 * 12 + 8, '2026-06-01', isCorrection);

  test.each([
    [
      'Informationen lämnades, genom ovanstående kontaktpersons försorg, för offentliggörande den 24 oktober 2025 kl. 08.00.',
    ],
    ['Informationen lämnades för offentliggörande kl. 07.30 CEST 2025-10-24.'],
    ['The information was submitted for publication at 8:00 a.m. CEST on Friday, October 24, 2025.'],
    ['This information was released for publication on the 24th of October 2025.'],
    ['Informationen lämnades för offentliggörande den 24 oktober kl. 08.00.'],
    ['The information was submitted for publication on 24/10/2025.'],
    ['Rapporten publicerades den 24 oktober 2025. Nästa rapport lämnas för offentliggörande den 12 februari 2026.'],
    ['Umeå den 23 oktober 2025\nVD\nInformationen lämnades för offentliggörande 24 oktober 2025.'],
    ['Umeå, 24 October 2025\nChief Executive Officer\nAnnual General Meeting 5 March 2026'],
    ['Umeå den 24 oktober 2025\nVD\nBokslutskommuniké 12 februari 2026\nAvstämningsdag 3 november 2025'],
  ])('is read in %s', (text) => expect(dayOf(['Eken', text])).toBe('2025-10-24'));

  test.each([
    ['Den 15 oktober 2025 tillträdde styrelsen.'],
    ['On 15 October 2025, the Board resolved on an issue.'],
    ['The year-end report is scheduled for publication on 12 February 2026.'],
    ['Nästa rapport publiceras den 12 februari 2026.'],
    ['Rapporten har godkänts för offentliggörande och föreläggs årsstämman den 28 april 2026.'],
    ['Informationen lämnades för offentliggörande den 24 oktober 2024.'],
  ])('is not in %s', (text) => expect(dayOf(['Eken', text])).toBe(null));

  test("is a cover's dateline, and a correction's own", () => {
    expect(dayOf(['Eken\nPress release, 9 October 2025'])).toBe('2025-10-09');
    const original = 'Informationen lämnades för offentliggörande den 24 oktober 2025.';
    expect(dayOf(['Pressmeddelande 2025-10-27\nRättelse', original], true)).toBe('2025-10-27');
  });
});

describe('the issuer', () => {
  test.each([
    ['Eken Fastigheter AB (publ), org.nr 556111-2222', '556111-2222'],
    ['Eken Fastigheter AB (publ) is based in Lund, corporate identity number 5561112222', '556111-2222'],
    ['Owned by Eken Holding AB, reg. no. 556999-0000. Eken Fastigheter AB, reg. no. 556111-2222', '556111-2222'],
    ['Eken Fastigheter AB (publ), tidigare Alen Hus AB (publ), org. nr 556111-2222', '556111-2222'],
    ['Kontakt\nBox 12, Lund\nOrg.nr 556111–2222', '556111-2222'],
    ['Eken Fastigheter ägs av Eken Holding AB, org.nr 556999-0000', null],
    ['Telefon 556111-2222', null],
  ])('has its number in %s', (text, number) => expect(registrationNumberOf('Eken Fastigheter', [text])).toBe(number));

  test.each([
    [['Eken AB (publ), formerly Alen Property AB'], ['Alen Property']],
    [['', 'Eken AB (f.d. Alen Bostad AB) äger hus.'], ['Alen Bostad']],
    [['', 'The company changed its name from Alen AB (publ) to Eken AB (publ).'], ['Alen']],
    [['', 'Alen Hus AB har bytt namn till Eken AB (publ).'], ['Alen Hus']],
    [['', 'In August, Alen AB (publ) changed its name to Eken AB.'], ['Alen']],
    [['', 'Dotterbolaget Alen AB bytte namn till Eken Nord AB.'], []],
    [['', 'Ledamot i Eken AB, tidigare Alen AB.'], []],
    [['', 'Hyresgästen bytte namn från Alen AB till Asken AB.'], []],
  ])('has its former names in %j', (pages, names) => expect(formerNamesOf('Eken', pages)).toEqual(names));

  test('is found by its number, and by name only where one side has none', () => {
    const holding = { ...newCompany('Eken Holding'), registration_number: '556999-0000' };
    const of = (name, registrationNumber = null) => companyOf([holding], { name, registrationNumber, formerNames: [] });
    expect([of('Asken', '556999-0000'), of('Eken Holding'), of('Eken')]).toEqual([holding, holding, holding]);
    expect([of('Eken Holding', '556111-2222'), of('Eken Fastigheter')]).toEqual([undefined, undefined]);
  });

  test.each(['PRESSMEDDELANDE', 'Press release', 'Dokument 2291', 'FS-2025-118'])('is never "%s"', async (line) => {
    const pages = [1, 2, 3].map(() => {
      const page = pageOf('Hyresintäkterna ökade under perioden januari–september 2025.');
      page.text(line, 40, 25, { size: 9 });
      return page;
    });
    expect(identifyReport(await layoutOfPdf(await drawWithPdfkit(pages)), []).company).toBe(null);
  });
});

test.each([
  ['Q3 2025 results presentation', 'presentation'],
  ['Presentation av delårsrapport januari–september 2025', 'presentation'],
  ['Bolagspresentation januari–september 2025', 'presentation'],
  ['Roadshow Q3 2025', 'presentation'],
  ['Preliminary results January–September 2025', 'preliminary'],
  ['Interim report January–September 2025', 'report'],
])('"%s" is the title of a %s', async (title, kind) => {
  expect(identifyReport(await layoutOfPdf(await pdfOf('Text.', { title })), []).kind).toBe(kind);
});

test("a heading on a report's first page does not make slides of it", async () => {
  const page = pageOf(
    `${'Hyresintäkterna ökade under perioden, och vakansen var oförändrad.\n\n'.repeat(8)}# Presentation\n\nRapporten presenteras i Umeå.`,
  );
  page.text('Delårsrapport januari–september 2025', 40, 30, { size: 22 });
  expect(identifyReport(await layoutOfPdf(await drawWithPdfkit([page])), []).kind).toBe('report');
});

describe('a financial year', () => {
  const statement = (own, before) => `
    # Consolidated income statement

    ^SEK m | ${own} | ${before}
    Rental income | 300 | 580
    Property costs | -90 | -170
    Profit before tax | 210 | 410
    Tax | -40 | -80
    Net profit | 170 | 330`;

  test.each([
    [6, 'Year-end report 2025', statement('Jul–Dec 2025', 'Jul 2024–Jun 2025')],
    [6, 'Year-end report January–June 2025', statement('Jan–Jun 2025', 'Jan–Dec 2024')],
    [
      8,
      'Annual report 2025',
      `The shortened financial year covers 1 May – 31 December 2025.\n${statement('May–Dec 2025', '2024/25')}`,
    ],
    [
      16,
      'Annual report 2025',
      `The extended financial year covers 1 September 2024 – 31 December 2025.\n${statement('2024/25', '2023/24')}`,
    ],
    [12, 'Year-end report 2025', statement('Jul–Dec 2025', 'Jul–Dec 2024')],
  ])('has %i months in a %s', async (months, title, page) => {
    const { identity, candidates } = await read(page, { title });
    expect(identity.period.monthsIntoYear).toBe(months);
    expect(identity.type).not.toBe('interim');
    const rent = candidates.find(({ accepted, value, basis }) => accepted && value === 300e6 && basis === 'ytd');
    expect(rent?.months).toBe(months === 12 ? undefined : months);
  });

  test("does not end with a forecast's column", async () => {
    const { identity } = await read(statement('Jan–Sep 2025', 'Forecast Jan–Dec 2025'));
    expect(identity.period).toEqual({ end: 2025 * 12 + 8, monthsIntoYear: 9 });
  });
});

test('a period given by hand must be over', () => {
  const now = new Date('2025-10-24');
  expect(parsePastPeriod('2025Q3', now)).toBe('2025-09-30');
  for (const text of ['2025Q4', '2026Q3', '2025-10-31']) expect(() => parsePastPeriod(text, now)).toThrow('future');
});
