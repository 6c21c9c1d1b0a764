// The arithmetic that a seed may write over metrics: numbers, keys, + - * /, brackets, r12(), last_year() and if().

type Operator = '+' | '-' | '*' | '/';

const COMPARATORS = ['<', '<=', '>', '>=', '=', '<>'];

/** One figure that a formula names. `r12()` and `last_year()` hold for every key within their brackets. */
export interface Term {
  key: string;
  isR12: boolean;
  yearsBack: number;
}

export interface Operation {
  operator: Operator;
  left: Formula;
  right: Formula;
}

export interface Comparison {
  comparator: string;
  left: Formula;
  right: Formula;
}

/** `ifTrue` where all the conditions hold, and else `ifFalse` or no value. */
export interface Choice {
  conditions: Comparison[];
  ifTrue: Formula;
  ifFalse?: Formula;
}

export type Formula = { number: string } | Term | Operation | Choice;

const TOKEN = /\d+(?:\.\d+)?|[a-z][a-z0-9_]*|<=|>=|<>|\S/gi;

/** Reads a formula, or throws an error that says what is out of place. */
export function parseFormula(source: string): Formula {
  const tokens: string[] = source.replace(/[−–]/g, '-').replaceAll('×', '*').match(TOKEN) ?? [];
  const outOfPlace = (token: string | undefined) =>
    new Error(
      `The formula ${token ? `cannot have "${token}" where it stands` : 'ends too early'}. ` +
        'It may hold only numbers, the keys of metrics, + - * /, brackets, r12(x), last_year(x) and if(a > b, x, y).',
    );

  function skips(token: string): boolean {
    if (tokens[0] !== token) return false;
    tokens.shift();
    return true;
  }

  function endedBy<Part>(end: string | undefined, part: Part): Part {
    const token = tokens.shift();
    if (token !== end) throw outOfPlace(token);
    return part;
  }

  function operand(): Formula {
    const token = tokens.shift();
    if (token === '-') return { operator: '-', left: { number: '0' }, right: operand() };
    if (token === '(') return endedBy(')', sum());
    if (token === 'r12' && skips('(')) return within({ isR12: true, yearsBack: 0 }, endedBy(')', sum()));
    if (token === 'last_year' && skips('(')) return within({ isR12: false, yearsBack: 1 }, endedBy(')', sum()));
    if (token === 'if' && skips('(')) return endedBy(')', choice());
    if (token && /^\d/.test(token)) return { number: token };
    if (token && /^[a-z]/i.test(token)) return { key: token, isR12: false, yearsBack: 0 };
    throw outOfPlace(token);
  }

  function chainOf(operators: Operator[], next: () => Formula): Formula {
    let left = next();
    while (operators.includes(tokens[0] as Operator))
      left = { operator: tokens.shift() as Operator, left, right: next() };
    return left;
  }

  function sum(): Formula {
    return chainOf(['+', '-'], () => chainOf(['*', '/'], operand));
  }

  function comparison(): Comparison {
    const [left, comparator] = [sum(), tokens.shift()];
    if (!comparator || !COMPARATORS.includes(comparator)) throw outOfPlace(comparator);
    return { comparator, left, right: sum() };
  }

  function choice(): Choice {
    const conditions = [comparison()];
    while (skips('and')) conditions.push(comparison());
    return { conditions: endedBy(',', conditions), ifTrue: sum(), ifFalse: skips(',') ? sum() : undefined };
  }

  return endedBy(undefined, sum());
}

/** A formula with something else in the place of each term. */
export function substituted(formula: Formula, by: (term: Term) => Formula): Formula {
  const inBoth = <Pair extends Operation | Comparison>(pair: Pair): Pair => ({
    ...pair,
    left: substituted(pair.left, by),
    right: substituted(pair.right, by),
  });
  if ('number' in formula) return formula;
  if ('key' in formula) return by(formula);
  if ('operator' in formula) return inBoth(formula);
  return {
    conditions: formula.conditions.map(inBoth),
    ifTrue: substituted(formula.ifTrue, by),
    ifFalse: formula.ifFalse && substituted(formula.ifFalse, by),
  };
}

/** A formula as it reads within `r12()` or `last_year()`. */
export const within = ({ isR12, yearsBack }: Omit<Term, 'key'>, formula: Formula): Formula =>
  substituted(formula, (term) => ({
    key: term.key,
    isR12: isR12 || term.isR12,
    yearsBack: yearsBack + term.yearsBack,
  }));

/** A formula and all that it is made of. What a choice gives comes before its conditions. */
function partsOf(formula: Formula): Formula[] {
  if ('number' in formula || 'key' in formula) return [formula];
  if ('operator' in formula) return [formula, ...partsOf(formula.left), ...partsOf(formula.right)];
  const compared = formula.conditions.flatMap(({ left, right }) => [left, right]);
  return [formula, ...[formula.ifTrue, formula.ifFalse ?? [], compared].flat().flatMap(partsOf)];
}

export const isSameTerm = (a: Term, b: Term): boolean =>
  a.key === b.key && a.isR12 === b.isR12 && a.yearsBack === b.yearsBack;

/** The terms of a formula, each once and in its order. */
export function termsIn(formula: Formula): Term[] {
  const terms = partsOf(formula).filter((part) => 'key' in part);
  return terms.filter((term, at) => terms.findIndex((other) => isSameTerm(term, other)) === at);
}

export const divisionsIn = (formula: Formula): Operation[] =>
  partsOf(formula).filter((part): part is Operation => 'operator' in part && part.operator === '/');

/**
 * A formula as SQL. It is null where it would divide by zero or less, since such a ratio has no meaning, and where any
 * term is unknown, also one that a choice passes over.
 */
export function formulaSql(formula: Formula, valueOf: (term: Term) => string): string {
  const sqlOf = (part: Formula) => formulaSql(part, valueOf);
  if ('number' in formula) return `${formula.number}::numeric`;
  if ('key' in formula) return valueOf(formula);
  if ('operator' in formula) {
    const [left, right] = [sqlOf(formula.left), sqlOf(formula.right)];
    return `(${left} ${formula.operator} ${formula.operator === '/' ? `nullif(greatest(${right}, 0), 0)` : right})`;
  }
  const holds = formula.conditions
    .map((own) => `${sqlOf(own.left)} ${own.comparator} ${sqlOf(own.right)}`)
    .join(' and ');
  const isKnown = ['true', ...termsIn(formula).map((term) => `${valueOf(term)} is not null`)].join(' and ');
  const otherwise = formula.ifFalse ? ` when false then ${sqlOf(formula.ifFalse)}` : '';
  return `case when ${isKnown} then case ${holds} when true then ${sqlOf(formula.ifTrue)}${otherwise} end end`;
}
