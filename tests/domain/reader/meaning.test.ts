// Figures whose digits are right, and whose scale, currency, owner or kind could be mistaken. Each case runs in both languages.
import { describe, expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const TITLES = { sv: 'Årsredovisning 2025', en: 'Annual Report 2025' };

describe.each(['sv', 'en'])('in %s', (language) => {
  const t = (sv, en) => (language === 'sv' ? sv : en);
  const report = (pages, company = 'Testhus Fastigheter') => read(pages, { title: TITLES[language], company });
  const acceptedOf = ({ candidates }, key) => candidates.find(({ metric, accepted }) => accepted && metric.key === key);

  const balanceSheet = ({ note = '', corner = '', over = '', bond = t('Obligationslån', 'Bonds') }) =>
    [
      `# ${t('Koncernens balansräkning', 'Consolidated balance sheet')}\n`,
      note && `${note}\n`,
      `^${corner} | 2025-12-31 | 2024-12-31`,
      over && `^ | ${over} | ${over}`,
      `${t('Förvaltningsfastigheter', 'Investment properties')} | 9120 | 8710`,
      `${t('Likvida medel', 'Cash and cash equivalents')} | 315 | 240`,
      `${t('Summa tillgångar', 'Total assets')} | 9435 | 8950`,
      `${t('Eget kapital', 'Equity')} | 4210 | 3980`,
      `${bond} | 4875 | 4640`,
      `${t('Leverantörsskulder', 'Trade payables')} | 350 | 330`,
      `${t('Summa eget kapital och skulder', 'Total equity and liabilities')} | 9435 | 8950`,
    ]
      .filter(Boolean)
      .join('\n');
  const inKronor = t('Aktiens kvotvärde är 2 SEK.', 'The par value of the share is SEK 2.');

  describe('scale', () => {
    test.each([
      ['a note that names no currency', { note: t('(i tusental)', '(in thousands)') }],
      ['three zeros over the columns', { over: "'000" }],
      ['three zeros beside a currency in the corner', { corner: "SEK '000" }],
      ['a sentence in the corner', { corner: t('Belopp i tkr, utom per aktie', 'In SEK thousand, except per share') }],
    ])('is read from %s', async (_name, head) => {
      const { values } = await report([inKronor, balanceSheet(head)]);
      expect(values).toMatchObject({ total_assets: 9435e3, total_equity: 4210e3 });
    });

    const bond = t('Obligationslån, ram 900 Mkr', 'Bonds, limit SEK 900 million');
    test('is not proved by an amount inside a label', async () => {
      const { values, lines, outcomes } = await report(balanceSheet({ bond }));
      expect([values, lines, outcomes.get('total_assets')]).toEqual([{}, [], 'unresolved']);
    });

    test('is not outvoted by one', async () => {
      const { values } = await report(balanceSheet({ bond, note: t('(i tusental)', '(in thousands)') }));
      expect(values.total_assets).toBe(9435e3);
    });
  });

  describe('currency', () => {
    const inDollars = balanceSheet({ corner: '$m' });
    test('a bare dollar sign is none', async () => {
      const { values, lines, outcomes } = await report(inDollars);
      expect([values, lines, outcomes.get('total_assets')]).toEqual([{}, [], 'unresolved']);
    });

    test('a dollar is what the report says that it is presented in', async () => {
      const said = t(
        'Rapporten presenteras i kanadensiska dollar.',
        'The statements are presented in Canadian dollars.',
      );
      expect(acceptedOf(await report([said, inDollars]), 'total_assets').currency).toBe('CAD');
    });

    test('"kr" is Swedish in Swedish, and in English only if the report shows whose it is', async () => {
      const page = balanceSheet({ corner: 'Mkr' });
      const currencyIn = async (...args) => acceptedOf(await report(...args), 'total_assets')?.currency;
      expect(await currencyIn(page)).toBe('SEK');
      expect(await currencyIn(page, '')).toBe(t('SEK', undefined));
      const danish = t('Beløb præsenteres i DKK. Årets høje løn følger året før.', 'All amounts are in Danish kroner.');
      expect(await currencyIn([danish, page.replaceAll('ä', 'æ')], '')).not.toBe('SEK');
    });
  });

  describe('scope', () => {
    const [count, area] = [
      t('Antal fastigheter', 'Number of properties'),
      t('Uthyrbar yta, kvm', 'Lettable area, sqm'),
    ];
    const table = (properties, size) =>
      `^ | 2025-12-31 | 2024-12-31\n${count} | ${properties} | 30\n${area} | ${size} | 180200`;
    const byArea = [
      `# ${t('Beståndet i siffror', 'The portfolio in figures')}\n`,
      `^ | Hamnen | Åsen | Ängen | ${t('Förvaltning totalt', 'Management total')}`,
      '^ | 2025 | 2025 | 2025 | 2025',
      `${count} | 31 | 12 | 14 | 57`,
      `${area} | 184312 | 60450 | 71105 | 315867`,
    ].join('\n');
    const keyFigures = `# ${t('Nyckeltal', 'Key figures')}\n\n^ | 2025 | 2024\n${area} | 315867 | 301400\nEPRA NTA, SEK | 81 | 77`;

    test("a member's figures stay its own however often they are printed, and the proved total is the group's", async () => {
      const member = `# Hamnen\n\n${table(31, 184312)}`;
      const { values } = await report([member, member, keyFigures, byArea]);
      expect(values).toMatchObject({ number_of_properties: 57, lettable_area: 315867 });
    });

    test("rows that add up to the plain row are members, and a section that repeats one is that member's", async () => {
      const noi = t('Driftnetto', 'Net operating income');
      const { values } = await report([
        [
          `# ${t('Nyckeltal', 'Key figures')}\n\n^${t('Mkr', 'SEK m')} | 2025 | 2024`,
          `${noi} | 655 | 610\n${noi} Hamnen | 412 | 390\n${noi} Backarna | 243 | 220`,
        ].join('\n'),
        `# Hamnen\n\n${t(
          'Driftnettot uppgick till 412 mkr (390). Avkastningskravet var 6,2 procent (6,1).',
          'Net operating income was SEK 412 million (390). The yield requirement was 6.2 per cent (6.1).',
        )}`,
      ]);
      expect(values).toEqual({ 'net_operating_income ytd': 655e6 });
    });

    test("a page that is named for a segment of the group's total is that segment's", async () => {
      const [rent, noi] = [t('Hyresintäkter', 'Rental income'), t('Driftnetto', 'Net operating income')];
      const unit = t('Mkr', 'SEK m');
      const { values } = await report([
        `# ${t('Nyckeltal', 'Key figures')}\n\n^${unit} | 2025 | 2024\n${rent} | 912 | 860\n${noi} | 655 | 610`,
        `# Segment 2025\n\n^${unit} | Hamnen | Åsen | ${t('Totalt', 'Total')}\n${rent} | 570 | 342 | 912\n${noi} | 412 | 243 | 655`,
        `# Hamnen\n\n${t('Uthyrningsgraden var 88 procent (90).', 'The occupancy rate was 88 per cent (90).')}`,
      ]);
      expect(values).toEqual({ 'rental_income ytd': 912e6, 'net_operating_income ytd': 655e6 });
    });

    test("a region's page is not the group's under a heading of its own, nor by repetition", async () => {
      const page = `# ${t('Göteborg', 'Gothenburg')}\n\n## ${t('Fastighetsbestånd', 'Property holdings')}\n\n${table(31, 184312)}`;
      expect((await report([page, page])).values).toEqual({});
    });
  });

  test("a note does not take the place of a statement's row whose label is in doubt", async () => {
    const head = `^${t('Mkr', 'SEK m')} | 2025 | 2024`;
    const { values, outcomes } = await report([
      [
        `# ${t('Koncernens resultaträkning', 'Consolidated income statement')}\n\n${head}`,
        `${t('Debiterade hyresintäkter', 'Gross rental income')} | 812 | 760`,
        `${t('Fastighetskostnader', 'Property costs')} | -212 | -205`,
        `${t('Driftnetto', 'Net operating income')} | 600 | 555`,
      ].join('\n'),
      `# ${t('Övriga upplysningar', 'Other information')}\n\n${head}\n${t('Hyresintäkter', 'Rental income')} | 431 | 395\n${t('Arvoden', 'Fees')} | 3 | 2`,
    ]);
    expect([values, outcomes.get('rental_income')]).toEqual([{ 'net_operating_income ytd': 600e6 }, 'unresolved']);
  });

  describe('what is no outcome', () => {
    test.each([
      t('Avkastningskrav: 4,2 % till 7,5 %', 'Yield requirement: 4.2% to 7.5%'),
      t(
        'Avkastningskravet var 4,2 procent till 7,5 procent.',
        'The yield requirement was 4.2 per cent to 7.5 per cent.',
      ),
      t(
        'Avkastningskravet varierade från 4,2 till 7,5 procent.',
        'The yield requirement ranged from 4.2 to 7.5 per cent.',
      ),
      t('Avkastningskravet var 4,2 % – 7,5 %.', 'The yield requirement was 4.2% – 7.5%.'),
      t('Avkastningskravet låg mellan 4,2 % och 7,5 %.', 'The yield requirement was between 4.2% and 7.5%.'),
      t(
        'Enligt bolagsordningen är aktiekapitalet fördelat på 80 000 000 aktier.',
        'The authorised share capital is divided into 80,000,000 shares.',
      ),
    ])('%s', async (sentence) => expect((await read(sentence)).values).toEqual({}));

    test('a change is no range', async () => {
      const sentence = t(
        'Avkastningskravet steg från 4,2 till 4,5 procent.',
        'The yield requirement rose from 4.2 to 4.5 per cent.',
      );
      expect((await read(sentence)).values).toEqual({ valuation_yield: 4.5 });
    });

    test("a label is not the metric if the company's glossary makes it another measure", async () => {
      const label = t('Uthyrningsgrad', 'Occupancy rate');
      const occupancyBy = async (definition) =>
        (
          await report([
            `# ${t('Nyckeltal', 'Key figures')}\n\n^ | 2025 | 2024\n${label}, % | 91 | 90\n${t('Antal anställda', 'Employees')} | 41 | 39`,
            `# ${t('Definitioner', 'Definitions')}\n\n${label}: ${definition}`,
          ])
        ).values.occupancy_rate;
      expect(
        await occupancyBy(t('Uthyrd yta i procent av total uthyrbar yta.', 'Let area as a share of lettable area.')),
      ).toBe(undefined);
      expect(
        await occupancyBy(
          t('Kontrakterad hyra i procent av hyresvärdet.', 'Contracted rent as a share of rental value.'),
        ),
      ).toBe(91);
    });
  });
});
