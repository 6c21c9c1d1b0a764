// Options and parsers that several commands share.
import { InvalidArgumentError, Option } from 'commander';

export const wholeFrom = (least: number) => (text: string) => {
  if (!/^\d{1,9}$/.test(text) || Number(text) < least)
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  return Number(text);
};

export const ofCompany = () => new Option('--company <name>', 'only this company');
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];
export const collection = () => new Option('--collection <name>', 'default: default');
export const metadata = () => new Option('--meta <key=value>', 'metadata; repeatable').argParser(collect);
export const language = (of = 'of the reasons') =>
  new Option('--language <code>', of).choices(['en', 'sv']).default(process.env.LANG?.startsWith('sv') ? 'sv' : 'en');
export const span = (of: string) => new Option('--basis <span>', of).choices(['quarter', 'ytd', 'r12', 'year']);
export const breakdown = (flags: string, description: string) =>
  new Option(flags, description).choices(['segment', 'debt_maturity', 'interest_maturity', 'lease_expiry', 'tenant']);
export const json = () => new Option('--json', 'print one JSON object a line');
