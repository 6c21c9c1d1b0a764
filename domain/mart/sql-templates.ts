import { KvartalError } from '../errors.js';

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
    if (Object.hasOwn(macros, macro) && args && args.length >= macros[macro]!.length) return macros[macro]!(...args);
    const line = source.slice(0, offset).split('\n').length;
    throw new KvartalError(
      'bad_model',
      `${name}, line ${line}: cannot read ${whole.slice(0, 60)}. Known macros: ${Object.keys(macros).join(', ')}.`,
    );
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
