import { type Company, distinctiveName, findCompany, namesOf } from '../../companies.js';
import type { DocumentLayout } from '../../layout/types.js';
import { once, sum } from '../../lists.js';
import { namesPeriod, readPeriodPhrase } from '../../period-phrases.js';
import { fold, wordsOf } from '../../text.js';
import { reportTypeIn } from '../../report-types.js';

const WORD = String.raw`[\p{Lu}\d][\p{L}\d&'’-]*`;
const LEGAL_NAME = new RegExp(
  String.raw`((?:${WORD} (?:i |& )?){0,4}?${WORD}) AB(?:s|:s)?(?: (${WORD}))? ?\((?:publ|PUBL)\.?\)`,
  'gu',
);
const SHORT_LEGAL_NAME = new RegExp(String.raw`^((?:${WORD} (?:i |& )?){0,4}${WORD}) AB\b()`, 'gu');
const LEADING =
  /^(?:(?:om|about|for|för|i|in|the|styrelsen|moderbolaget|bolaget|delårsrapport|bokslutskommuniké|årsredovisning|interim|annual|report|q\d|\d+) )+/i;
const ISSUER =
  /(?:styrelsen|direktoren|board of directors|ceo|director|interim report|delarsrapport\w*|information som|information that|stamman)\b[^.]{0,60}$/;
const REGISTERED = /^[,( ]*(?:org|corp|reg)/i;
const MAX_MENTION_POINTS = 4;
const AUDITORS = /ernst|young|kpmg|deloitte|pricewaterhouse|ohrlings|grant thornton|nasdaq|euroclear|bank/;

const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;

/** Names printed with a legal form, and whether the words before them present the report's issuer. */
function legalNames(text: string, isShort: boolean): { name: string; isIssuer: boolean }[] {
  const found = [...text.matchAll(LEGAL_NAME), ...(isShort ? text.matchAll(SHORT_LEGAL_NAME) : [])];
  return found
    .map(({ 0: whole, 1: before, 2: after, index }) => ({
      name: [before!.replace(LEADING, '').replace(/^.* AB /, ''), after && `AB ${after}`].filter(Boolean).join(' '),
      isIssuer:
        ISSUER.test(fold(text.slice(Math.max(0, index - 90), index))) ||
        REGISTERED.test(text.slice(index + whole.length, index + whole.length + 20)),
    }))
    .filter(({ name }) => distinctiveName(name) && !AUDITORS.test(fold(name)));
}

/** The public companies that a report names. */
export const publicCompaniesIn = (text: string): string[] => legalNames(text, false).map(({ name }) => name);

/** Lines of the cover, and parts of page headers, that could be a bare company name. */
function bareNames(texts: string[]): string[] {
  const parts = texts
    .flatMap((text) => text.split(/ [|–•·/-] /))
    .map((part) =>
      reportTypeIn(part)
        ? part.split(
            / ?\b(?:interim|delårs|bokslut|year-end|annual|årsred|års- |kvartals|halvårs|half-year|quarterly|q\d)/i,
          )[0]!
        : part,
    );
  return parts.filter(
    (part) =>
      /^[\p{Lu}][\p{L}\d&' -]{1,40}$/u.test(part) &&
      part.split(' ').length <= 4 &&
      !namesPeriod(readPeriodPhrase(part)) &&
      !reportTypeIn(part),
  );
}

/** The company whose report this is: a known one's name, else the name as printed, else null. */
export function identifyCompany({ pages }: DocumentLayout, companies: Company[]): string | null {
  const blocks = pages.flatMap((page) => page.blocks);
  const cover = (pages[0]?.blocks ?? []).filter((block) => block.text.length < 100).map((block) => block.text);
  // A page header that carries the report's title also carries its company; navigation links do not.
  const headers = pages
    .slice(1, 8)
    .flatMap((page) =>
      page.blocks
        .filter(
          (block) => block.lines === 1 && (block.box[1] < page.height * 0.08 || block.box[3] > page.height * 0.92),
        )
        .map((block) => block.text),
    );
  const legal = blocks.flatMap((block) =>
    block.text.includes(' AB') ? legalNames(block.text, block.text.length < 60) : [],
  );
  const inHeaders = new Set(bareNames(headers).map(fold));
  const bare = bareNames(cover).filter((name) => inHeaders.has(fold(name)));
  const [coverText, headerText] = [spaced(cover.join(' . ')), spaced(headers.join(' . '))];
  const body = once(() =>
    spaced(
      blocks
        .filter((block) => !block.isRunning)
        .map((block) => block.text)
        .join(' '),
    ),
  );

  const contenders = new Map<string, string[]>(companies.map((company) => [company.name, namesOf(company)]));
  const byNameOnly = companies.map((company) => ({ ...company, tickers: [], isins: [] }));
  const nameFor = (printed: string) => findCompany(byNameOnly, printed)?.name;
  const printedNames = [...legal.map(({ name }) => name), ...bare].sort(
    (a, b) => Number(a === a.toUpperCase()) - Number(b === b.toUpperCase()),
  );
  for (const name of new Set(printedNames)) {
    const isKnown =
      nameFor(name) ?? [...contenders.keys()].some((other) => distinctiveName(other) === distinctiveName(name));
    if (!isKnown) contenders.set(name, [name, distinctiveName(name)]);
  }

  const scores = [...contenders].map(([name, aliases]) => {
    const forms = aliases.map(spaced).filter((form) => form.trim());
    const count = (text: string) =>
      Math.max(...forms.map((form) => text.split(form).length + text.split(`${form.trimEnd()}s `).length - 2));
    const own = legal.filter((found) =>
      aliases.some((alias) => distinctiveName(alias) === distinctiveName(found.name)),
    );
    const evidence = [
      count(coverText) ? 10 : 0,
      count(headerText) >= Math.min(2, pages.length - 1) && count(headerText) ? 6 : 0,
      Math.min(own.length, 3) * 2,
      Math.min(own.filter(({ isIssuer }) => isIssuer).length, 3) * 4,
    ];
    return { name, score: sum(evidence), mentions: () => Math.min(MAX_MENTION_POINTS, count(body()) / pages.length) };
  });
  const top = Math.max(...scores.map(({ score }) => score));
  const close = scores.filter(({ score }) => score > 0 && score > top - MAX_MENTION_POINTS - 2);
  const [best, next] = close
    .map(({ name, score, mentions }) => ({ name, score: score + (close.length > 1 || score < 6 ? mentions() : 0) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= 6 && best.score - (next?.score ?? 0) >= 2 ? best.name : null;
}
