// Reports whose statements add up, for tests of who, which edition and when.
import { pdfOf } from './pdf.ts';

const RANGES = ['januari–mars', 'januari–juni', 'januari–september', 'januari–december'];
const LAST_MONTHS = ['mar', 'jun', 'sep', 'dec'];
const DATES = ['03-31', '06-30', '09-30', '12-31'];

/** `rent` is the year to date and its comparative. `day` is written out, as "24 oktober 2025". */
export function filing({ company, number, year = 2025, quarter = 3, rent = [600, 560], day, title, text = '' }) {
  const span = `jan–${LAST_MONTHS[quarter - 1]}`;
  const about = [
    number && `${company} AB (publ), org.nr ${number}, äger kontor.`,
    text,
    day && `Informationen lämnades för offentliggörande den ${day} kl. 08.00.`,
  ];
  const statements = `
    # Koncernens resultaträkning

    ^Mkr | ${span} ${year} | ${span} ${year - 1}
    Hyresintäkter | ${rent[0]} | ${rent[1]}
    Fastighetskostnader | -71 | -64
    Driftsöverskott | ${rent[0] - 71} | ${rent[1] - 64}
    Finansnetto | -23 | -19
    Resultat före skatt | ${rent[0] - 94} | ${rent[1] - 83}
    Skatt | -12 | -11
    Periodens resultat | ${rent[0] - 106} | ${rent[1] - 94}

    # Koncernens balansräkning

    ^Mkr | ${year}-${DATES[quarter - 1]} | ${year - 1}-${DATES[quarter - 1]}
    Förvaltningsfastigheter | 9 100 | 8 700
    Likvida medel | 130 | 120
    Summa tillgångar | 9 230 | 8 820
    Eget kapital | 4 200 | 4 000
    Räntebärande skulder | 5 030 | 4 820
    Summa eget kapital och skulder | 9 230 | 8 820`;
  return pdfOf([statements, about.filter(Boolean).join('\n\n') || 'Bolaget äger kontor.'], {
    company,
    title: title ?? `${quarter === 4 ? 'Bokslutskommuniké' : 'Delårsrapport'} ${RANGES[quarter - 1]} ${year}`,
  });
}
