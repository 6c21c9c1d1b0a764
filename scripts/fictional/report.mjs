// The pages of a made-up report.
import { Tables } from './tables.mjs';
import { Page } from './typeset.mjs';
import { isoDate, monthName, yearOf } from './wording.mjs';

export const MARGIN = 42;

const PLAIN_STYLE = {
  language: 'sv',
  font: 'helvetica',
  size: 8,
  thousands: ' ',
  decimal: ',',
  minus: '–',
  scale: 1e6,
  moneyDecimals: 0,
  moneyUnit: 'Mkr',
  currencyWord: 'kr',
  headerForm: 'yearOverMonths',
  wording: 0,
  fullYear: true,
  table: {},
};

export class Report extends Tables {
  pages = [];

  constructor({ company, style, accounts, end, intoYear = (end % 12) + 1 }) {
    super({ ...PLAIN_STYLE, ...style }, accounts, end, intoYear);
    this.company = company;
    const first = end - intoYear + 1;
    const from = monthName(first, this.style.language) + (yearOf(first) === yearOf(end) ? '' : ` ${yearOf(first)} `);
    this.span = `${from}–${from.endsWith(' ') ? ' ' : ''}${monthName(end, this.style.language)} ${yearOf(end)}`;
    this.title = `${intoYear === 12 ? this.say('Bokslutskommuniké', 'Year-end report') : this.say('Delårsrapport', 'Interim report')} ${this.span}`;
  }

  addPage({ landscape = this.style.landscape } = {}) {
    const page = new Page({ ...this.style, ...(landscape ? { width: 842, height: 595 } : {}) });
    if (this.pages.length) page.text(`${this.company} | ${this.title}`, MARGIN, 26, { size: 7 });
    page.text(
      this.say('Påhittat bolag. Alla siffror är fiktiva.', 'Fictional company. All figures are made up.'),
      MARGIN,
      page.height - 18,
      { size: 7 },
    );
    this.pages.push(page);
    return page;
  }

  cover() {
    const page = this.addPage();
    page.text(`${this.company} AB (publ)`, MARGIN, 200, { size: 26, bold: true });
    page.text(this.title, MARGIN, 236, { size: 16 });
  }

  amount(value) {
    const { moneyUnit } = this.style;
    const [, currency, scale] = /^(SEK|EUR) ?(m|million|thousand)$/.exec(moneyUnit) ?? [];
    return currency
      ? `${currency} ${this.money(value)}${scale === 'm' ? '' : ' '}${scale}`
      : `${this.money(value)} ${moneyUnit}`;
  }

  /** Bullets on a period's results. Returns the baseline after them. */
  summary(page, x, y, width, months) {
    const [now, before] = [this.accounts(this.end, months), this.accounts(this.end - 12, months)];
    const range = `${monthName(this.end - months + 1, this.style.language)}–${monthName(this.end, this.style.language)}`;
    page.text(
      `${months === 3 ? this.say('Kvartalet', 'The quarter') : this.say('Perioden', 'The period')} ${range}`,
      x,
      y,
      { size: page.size * 1.4, bold: true },
    );
    y += page.size * 2.2;
    for (const key of ['rental_income', 'net_operating_income', 'income_from_property_management', 'net_profit']) {
      const verb =
        now[key] > before[key] ? this.say('ökade till', 'increased to') : this.say('uppgick till', 'amounted to');
      y =
        page.paragraph(
          `• ${this.name(key)} ${verb} ${this.amount(now[key])} (${this.money(before[key])}).`,
          x,
          y,
          width,
        ) -
        page.size * 0.6;
    }
    return y + page.size * 2;
  }

  /** Prose on financing, with a target and a deal as decoys. */
  comment(page, x, y, width) {
    const now = this.accounts(this.end);
    const [ltv, rate] = [this.number(now.ltv, 1), this.number(now.average_interest_rate, 1)];
    page.text(this.say('Kommentar', 'Comments'), x, y, { size: page.size * 1.4, bold: true });
    const paragraphs = this.say(
      [
        `Belåningsgraden uppgick till ${ltv} procent och den genomsnittliga räntan var ${rate} procent.`,
        'Målet är en soliditet om lägst 30 procent och en räntetäckningsgrad om minst 2,0 ggr.',
        'Efter periodens utgång förvärvades 3 fastigheter med ett hyresvärde om 21 mkr och en uthyrningsgrad om 99 procent.',
      ],
      [
        `The loan-to-value ratio was ${ltv} per cent and the average interest rate was ${rate} per cent.`,
        'The target is an equity ratio of at least 30 per cent and an interest coverage ratio of 2.0 times.',
        'After the end of the period 3 properties were acquired with a rental value of SEK 21 million and an occupancy rate of 99 per cent.',
      ],
    );
    return paragraphs.reduce((top, text) => page.paragraph(text, x, top, width), y + page.size * 2.2);
  }

  tiles(page, x, y, width) {
    const now = this.accounts(this.end);
    const tiles = [
      ['property_value', this.amount(now.property_value)],
      ['occupancy_rate', `${this.number(now.occupancy_rate, 1)} %`],
      ['ltv', `${this.number(now.ltv, 1)} %`],
    ];
    tiles.forEach(([key, text], index) => {
      page.text(text, x + (index * width) / 3, y, { size: 13, bold: true });
      page.paragraph(this.name(key), x + (index * width) / 3, y + 13, width / 3 - 24);
    });
    return y + 60;
  }

  definitions() {
    const page = this.addPage();
    page.text(this.say('Definitioner', 'Definitions'), MARGIN, 70, { size: 14, bold: true });
    const entries = this.say(
      {
        Belåningsgrad: 'Räntebärande skulder i procent av fastigheternas verkliga värde.',
        Soliditet: 'Eget kapital i procent av balansomslutningen.',
        Överskottsgrad: 'Driftnetto i procent av hyresintäkterna.',
        'Justerad soliditet': 'Eget kapital med återläggning av uppskjuten skatt i procent av balansomslutningen.',
      },
      {
        'Loan-to-value ratio': 'Interest-bearing liabilities as a percentage of the fair value of the properties.',
        'Equity ratio': 'Equity as a percentage of total assets.',
        'Surplus ratio': 'Net operating income as a percentage of rental income.',
        'Adjusted equity ratio': 'Equity with deferred tax added back, as a percentage of total assets.',
      },
    );
    const bottom = Object.entries(entries).reduce(
      (y, [title, text]) =>
        page.paragraph(text, MARGIN, page.text(title, MARGIN, y, { bold: true }).y + page.size * 1.4, 300),
      96,
    );
    page.text(
      `Stockholm, ${this.say('den ', '')}20 ${monthName(this.end + 1, this.style.language)} ${isoDate(this.end + 1).slice(0, 4)}`,
      MARGIN,
      bottom + 40,
    );
  }

  /** The usual report: cover, summary, statements, key figures, the parent company and definitions. */
  compose(parentAccounts) {
    this.cover();
    const summary = this.addPage();
    const width = summary.width - 2 * MARGIN;
    const lengths = [...new Set([3, this.intoYear])];
    const y = lengths.reduce(
      (top, months) => this.summary(summary, MARGIN, top, width * 0.55, months),
      this.tiles(summary, MARGIN, 80, width),
    );
    this.comment(summary, MARGIN + width * 0.62, Math.min(y, 140), width * 0.38);
    const statements = this.addPage();
    statements.table(this.balance(), MARGIN, statements.table(this.income(), MARGIN, 66, width), width * 0.75);
    this.addPage().table(this.keyFigures(), MARGIN, 66, width);
    this.addPage().table(
      this.income(this.say('Moderbolagets resultaträkning', 'Parent company income statement'), parentAccounts),
      MARGIN,
      66,
      width,
    );
    this.definitions();
    return this.pages;
  }
}
