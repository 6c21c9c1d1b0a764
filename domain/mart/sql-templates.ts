import { FileFault, KvartalError, lineAt, messageOf, UsageError } from '../errors.js';

/** Functions that a model may call between double braces. They get their arguments as text. */
export type Macros = Record<string, (...args: string[]) => string>;

const CALL = /^\s*(\w+)\(([^]*)\)\s*$/;
const ARGUMENT = /\s*(?:'([^']*)'|"([^"]*)"|(\d+))\s*(?:,|$)/y;

function argumentsOf(source: string): string[] | undefined {
  const found: string[] = [];
  for (ARGUMENT.lastIndex = 0; source.slice(ARGUMENT.lastIndex).trim();) {
    const match = ARGUMENT.exec(source);
    if (!match) return undefined;
    found.push(match[1] ?? match[2] ?? match[3]!);
  }
  return found;
}

/** Expands `{{ macro('argument') }}` in a model. Comments are left alone, and what a macro returns is not expanded again. */
export function renderTemplate(name: string, source: string, macros: Macros): string {
  return source.replace(/--[^\n]*|\{\{([^]*?)\}\}|\{\{/g, (whole, inner: string | undefined, offset: number) => {
    if (whole.startsWith('--')) return whole;
    const [, macro = '', rest = ''] = CALL.exec(inner ?? '') ?? [];
    const args = argumentsOf(rest);
    const fault = (message: string) => new FileFault('bad_model', name, lineAt(source, offset), message);
    if (!Object.hasOwn(macros, macro) || !args || args.length < macros[macro]!.length)
      throw fault(`cannot read ${whole.slice(0, 60)}. Known macros: ${Object.keys(macros).join(', ')}.`);
    try {
      // Lines keep their numbers, so that the database's complaint can be placed in the file.
      return macros[macro]!(...args).replaceAll('\n', ' ') + whole.replace(/[^\n]/g, '');
    } catch (error) {
      throw fault(messageOf(error));
    }
  });
}

/** Why a model has no place in the order: it is part of a cycle, or rests on a model that is missing or has none. */
export type Unplaced = { cycle: string[] } | { restsOn: string };

function refuse({ name }: { name: string }, why: Unplaced): never {
  throw new KvartalError(
    'bad_model',
    'cycle' in why ? cycleText(why.cycle) : `The model ${name} refers to "${why.restsOn}", which is not a model.`,
  );
}

export const cycleText = (cycle: string[]): string =>
  `The models refer to each other in a cycle: ${cycle.join(' → ')}.`;

/** Models in an order where each follows those it refers to. One that has no place is left out, and given to `onUnplaced`. */
export function inDependencyOrder<T extends { name: string; refs: string[] }>(
  models: T[],
  onUnplaced: (model: T, why: Unplaced) => void = refuse,
): T[] {
  const byName = new Map(models.map((model) => [model.name, model]));
  const [placed, visited] = [new Map<string, T>(), new Set<string>()];
  const lackOf = (name: string) => byName.get(name)?.refs.find((ref) => !placed.has(ref));
  function visit(name: string): void {
    const model = byName.get(name);
    if (!model || visited.has(name)) return;
    visited.add(name);
    model.refs.forEach(visit);
    if (!lackOf(name)) placed.set(name, model);
  }
  for (const { name } of models) visit(name);

  for (const model of models.filter(({ name }) => !placed.has(name))) {
    const chain = [model.name];
    let next = lackOf(model.name);
    for (; next && !chain.includes(next); next = lackOf(next)) chain.push(next);
    onUnplaced(model, next === model.name ? { cycle: [...chain, next] } : { restsOn: lackOf(model.name)! });
  }
  return [...placed.values()];
}

/** The names that dbt's selectors stand for: `+name` adds what the model rests on, and `name+` what rests on it. */
export function selectModels(ordered: { name: string; refs: string[] }[], selectors: string[]): Set<string> {
  const selected = selectors.flatMap((selector) => {
    const [, up, name = '', down] = /^(\+?)([^]*?)(\+?)$/.exec(selector)!;
    if (!ordered.some((model) => model.name === name))
      throw new UsageError(`"${name}" is not a model. \`kvartal models list\` names them.`);
    const [above, below] = [new Set([name]), new Set([name])];
    if (up) for (const own of ordered.toReversed()) if (above.has(own.name)) own.refs.forEach((ref) => above.add(ref));
    if (down) for (const own of ordered) if (own.refs.some((ref) => below.has(ref))) below.add(own.name);
    return [...above, ...below];
  });
  return new Set(selected);
}
