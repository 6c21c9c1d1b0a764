import { pdfOf } from './pdf.ts';
import { extract } from './store.ts';

const ENDS = { 1: ['mars', '03-31'], 2: ['juni', '06-30'], 3: ['september', '09-30'] };

/** Loads a report that prints rows which are no metric. */
export function loadWithRows(services, quarter, cost) {
  const [month, day] = ENDS[quarter];
  const years = [
    { rent: quarter * 300, snow: cost },
    { rent: quarter * 270, snow: cost - 7 },
  ];
  const cells = (valueOf) => years.map((year) => String(valueOf(year)).replace('-', '–')).join(' | ');
  const page = `
    # Koncernens resultaträkning

    ^Mkr | jan–${month.slice(0, 3)} 2025 | jan–${month.slice(0, 3)} 2024
    Hyresintäkter | ${cells(({ rent }) => rent)}
    Kostnad för snöröjning | ${cells(({ snow }) => -snow)}
    Fastighetsskatt | ${cells(({ rent }) => -rent / 10)}
    Driftnetto | ${cells(({ rent, snow }) => rent - snow - rent / 10)}
    Finansnetto | ${cells(({ rent }) => -rent / 5)}
    Förvaltningsresultat | ${cells(({ rent, snow }) => rent - snow - rent / 10 - rent / 5)}

    # Nyckeltal

    ^ | 2025-${day} | 2024-${day}
    Senior LTV, % | 5${quarter},5 | 4${quarter},2
    Andel gröna lån, % | 6${quarter} | 3${quarter}`;
  const pdf = pdfOf([page], { company: 'Testhus Fastigheter', title: `Delårsrapport januari–${month} 2025` });
  return extract(services, pdf, { source: `q${quarter}.pdf` });
}
