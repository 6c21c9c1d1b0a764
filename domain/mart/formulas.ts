// The arithmetic that a seed may write over metrics: numbers, keys, + - * / and brackets.

type Operator = '+' | '-' | '*' | '/';

export type Formula = { number: string } | { key: string } | { operator: Operator; left: Formula; right: Formula };

const TOKEN = /\d+(?:\.\d+)?|[a-z][a-z0-9_]*|\S/gi;

/** Reads a formula, or throws an error that says what is out of place. */
export function parseFormula(source: string): Formula {
  const tokens: string[] = source.replace(/[−–]/g, '-').replaceAll('×', '*').match(TOKEN) ?? [];
  const outOfPlace = (token: string | undefined) =>
    new Error(
      `The formula ${token ? `cannot have "${token}" where it stands` : 'ends too early'}. ` +
        'It may hold only numbers, the keys of metrics, + - * / and brackets.',
    );

  function operand(): Formula {
    const token = tokens.shift();
    if (token === '-') return { operator: '-', left: { number: '0' }, right: operand() };
    if (token === '(') return sumUntil(')');
    if (token && /^\d/.test(token)) return { number: token };
    if (token && /^[a-z]/i.test(token)) return { key: token };
    throw outOfPlace(token);
  }

  function chainOf(operators: Operator[], next: () => Formula): Formula {
    let left = next();
    while (operators.includes(tokens[0] as Operator))
      left = { operator: tokens.shift() as Operator, left, right: next() };
    return left;
  }

  function sumUntil(end: string | undefined): Formula {
    const sum = chainOf(['+', '-'], () => chainOf(['*', '/'], operand));
    const token = tokens.shift();
    if (token !== end) throw outOfPlace(token);
    return sum;
  }

  return sumUntil(undefined);
}

/** The keys that a formula names, each once and in its order. */
export function keysIn(formula: Formula): string[] {
  if ('number' in formula) return [];
  if ('key' in formula) return [formula.key];
  return [...new Set([...keysIn(formula.left), ...keysIn(formula.right)])];
}

/** A formula with another in the place of a key. */
export function substituted(formula: Formula, key: string, by: Formula): Formula {
  if ('number' in formula) return formula;
  if ('key' in formula) return formula.key === key ? by : formula;
  return { ...formula, left: substituted(formula.left, key, by), right: substituted(formula.right, key, by) };
}

/** A formula as SQL. It is null where it would divide by zero or less, since such a ratio has no meaning. */
export function formulaSql(formula: Formula, valueOf: (key: string) => string): string {
  if ('number' in formula) return `${formula.number}::numeric`;
  if ('key' in formula) return valueOf(formula.key);
  const [left, right] = [formulaSql(formula.left, valueOf), formulaSql(formula.right, valueOf)];
  return `(${left} ${formula.operator} ${formula.operator === '/' ? `nullif(greatest(${right}, 0), 0)` : right})`;
}
