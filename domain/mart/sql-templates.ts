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

/** Models in an order where each follows those it refers to. Names a cycle or a reference to nothing. */
export function inDependencyOrder<T extends { name: string; refs: string[] }>(models: T[]): T[] {
  const ordered = new Set<T>();
  const visit = (model: T, path: string[]): void => {
    if (ordered.has(model)) return;
    if (path.includes(model.name)) {
      const cycle = [...path.slice(path.indexOf(model.name)), model.name].join(' → ');
      throw new KvartalError('bad_model', `The models refer to each other in a cycle: ${cycle}.`);
    }
    for (const ref of model.refs) {
      const target = models.find((other) => other.name === ref);
      if (!target)
        throw new KvartalError('bad_model', `The model ${model.name} refers to "${ref}", which is not a model.`);
      visit(target, [...path, model.name]);
    }
    ordered.add(model);
  };
  for (const model of models) visit(model, []);
  return [...ordered];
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
