// The words around an answer on commitments and ratings. A reader can miss one, so none of them says that there is none.
import { filledIn, type Language } from '../text.js';

const en = {
  no_guidance: 'No guidance',
  no_target: 'No target',
  no_covenant: 'No covenant',
  no_rating: 'No rating',
  not_in_report: '{what} was found in the report of {company} for {quarter}.',
  not_in_reports: '{what} was found in the loaded reports of {company}.',
  not_in_theirs: '{what} was found in the report of: {companies}.',
  no_report: 'No such report is loaded for {company}.',
  earlier: 'An earlier report says:',
  matching: 'Companies that match: {count} of the {of} for which one was found.',
  investment_grade: 'investment grade',
  high_yield: 'below investment grade',
  page: 'page',
};

const sv: typeof en = {
  no_guidance: 'Ingen prognos',
  no_target: 'Inget mål',
  no_covenant: 'Ingen kovenant',
  no_rating: 'Inget kreditbetyg',
  not_in_report: '{what} hittades i rapporten från {company} för {quarter}.',
  not_in_reports: '{what} hittades i de inlästa rapporterna från {company}.',
  not_in_theirs: '{what} hittades i rapporten från: {companies}.',
  no_report: 'Ingen sådan rapport är inläst för {company}.',
  earlier: 'En tidigare rapport anger:',
  matching: 'Bolag som stämmer: {count} av de {of} där en uppgift hittades.',
  investment_grade: 'investment grade',
  high_yield: 'under investment grade',
  page: 'sida',
};

export const sayIn =
  (language: Language) =>
  (key: keyof typeof en, values: Record<string, string | number> = {}): string =>
    filledIn({ en, sv }[language][key], values);
