/** Statements for breakdowns to be tied to: rent 900, net operating income 630, properties 19 000 and loans 9 000 in two rows. */
export const STATEMENTS = `
  # Koncernens resultaträkning

  ^Mkr | jan–sep 2025 | jan–sep 2024
  Hyresintäkter | 900 | 800
  Fastighetskostnader | –270 | –240
  Driftsöverskott | 630 | 560
  Finansnetto | –230 | –210
  Resultat före skatt | 400 | 350
  Skatt | –80 | –70
  Periodens resultat | 320 | 280

  # Koncernens balansräkning

  ^Mkr | 2025-09-30 | 2024-09-30
  Förvaltningsfastigheter | 19 000 | 18 000
  Likvida medel | 700 | 650
  Summa tillgångar | 19 700 | 18 650
  Eget kapital | 9 900 | 9 400
  Långfristiga räntebärande skulder | 7 400 | 7 000
  Kortfristiga räntebärande skulder | 1 600 | 1 500
  Leverantörsskulder | 800 | 750
  Summa eget kapital och skulder | 19 700 | 18 650`;

/** The same in English. */
export const ENGLISH_STATEMENTS = `
  # Consolidated income statement

  ^SEK m | Jan–Sep 2025 | Jan–Sep 2024
  Rental income | 900 | 800
  Property expenses | –270 | –240
  Net operating income | 630 | 560
  Net financial items | –230 | –210
  Profit before tax | 400 | 350
  Tax | –80 | –70
  Profit for the period | 320 | 280

  # Consolidated balance sheet

  ^SEK m | 2025-09-30 | 2024-09-30
  Investment properties | 19,000 | 18,000
  Cash and cash equivalents | 700 | 650
  Total assets | 19,700 | 18,650
  Equity | 9,900 | 9,400
  Non-current interest-bearing liabilities | 7,400 | 7,000
  Current interest-bearing liabilities | 1,600 | 1,500
  Trade payables | 800 | 750
  Total equity and liabilities | 19,700 | 18,650`;
