import { fold } from './text.js';

export type ReportType = 'interim' | 'year_end' | 'annual';

/** Slides and preliminary releases give way to reports. */
export type DocumentKind = 'report' | 'presentation' | 'preliminary';

const TYPES: [ReportType, RegExp][] = [
  [
    'year_end',
    /bokslutskommunike|bokslutsrapport|year[ -]end (?:report|release|statement)|full[ -]year (?:\w+ )?report|helarsrapport/,
  ],
  [
    'interim',
    /delars?rapport|kvartalsrapport|halvarsrapport|delarsredogorelse|niomanadersrapport|interim (?:\w+ )?(?:report|statement)|quarterly report|half[ -]year(?:ly)? (?:\w+ )?report|quarter(?: \d{4})? report|\bq[1-5][ -](?:\d{4} )?(?:report|rapport)/,
  ],
  ['annual', /arsredovisning|ars- och hallbarhets(?:redovisning|rapport)|annual (?:(?:and|&) sustainability )?report/],
];

/** The kind of report that a title names. */
export function reportTypeIn(text: string): ReportType | undefined {
  const folded = fold(text);
  return TYPES.find(([, pattern]) => pattern.test(folded))?.[0];
}
