import { quoteName, quoteText } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import { type OnFault, type SqlModelFile, readSqlModelFiles, type SqlFile } from '../../adapters/sql-model-files.js';
import { packagePath } from '../../adapters/paths.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { FileFault, KvartalError, messageOf } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { inDependencyOrder, type Macros, renderTemplate } from '../../domain/mart/sql-templates.js';
import { factMacros } from './fact-macros.js';
import { formulaMacros } from './formula-macros.js';
import { measureDescriptions, measureMacros } from './measure-macros.js';
import { reasonMacros } from './reason-macros.js';
import { wordMacros } from './word-macros.js';

export interface SqlModel extends SqlModelFile {
  relation: string;
  refs: string[];
  /** Whether it can be rebuilt for some companies only. */
  isScoped: boolean;
  /** Descriptions for whichever measures' columns it turns out to have. */
  measureColumns: Record<string, string>;
}

export interface SqlTest extends SqlFile {
  refs: string[];
}

/** What is wrong with one of the user's models or tests. */
export interface OwnFault {
  name: string;
  message: string;
}

/** The companies that a build covers; undefined means all of them. */
export type Scope = string[] | undefined;

/** The models and SQL tests, ready to run. */
export interface Project {
  models: SqlModel[];
  tests: SqlTest[];
  /** The user's files that cannot be read, and the models that rest on them. They are in neither list above. */
  faults: OwnFault[];
  /** Changes with any model or metric. The built-in models' part and the user's are divided by a colon. */
  fingerprint: string;
  /** `standIn` names what takes the place of each model that the file refers to. */
  render: (file: SqlFile, scope: Scope, standIn?: (name: string) => string) => string;
}

/** A condition that holds for the rows of the companies in scope. */
export const inScope = (column: string, scope: Scope): string =>
  scope ? `${column} = any (array[${scope.map(quoteText).join(', ')}]::text[])` : 'true';

const input = (metric: string, basis: string, end: string): string =>
  `jsonb_build_object('metric', ${metric}, 'basis', ${basis}, 'period_end', ${end})`;

const METRIC_LISTS = Object.entries({
  derived: "origin = 'derived'",
  comparative: "origin = 'comparative'",
  corrected: "origin = 'corrected'",
  flagged: "flags <> '{}'",
}).map(
  ([name, holds]) => `coalesce(array_agg(metric order by metric) filter (where ${holds}), '{}') as ${name}_metrics`,
);

function macrosFor(catalogue: Catalogue, scope: Scope, ref: (name: string) => string): Macros {
  return {
    ref,
    source: (schema, table) => `${quoteName(schema)}.${quoteName(table)}`,
    in_scope: (column) => inScope(column, scope),
    months_before: (date, months) => `((${date} + 1 - make_interval(months => ${months}))::date - 1)`,
    input,
    inputs: (basis, ...metrics) =>
      `jsonb_build_array(${metrics.map((metric) => input(quoteText(metric), basis, basis.replace(/basis$/, 'period_end'))).join(', ')})`,
    metric_lists: () => METRIC_LISTS.join(',\n    '),
    ...factMacros,
    ...measureMacros(catalogue),
    ...formulaMacros(catalogue),
    ...reasonMacros(catalogue.reasons),
    ...wordMacros(catalogue),
  };
}

/** The models that a file refers to. */
function refsOf(file: SqlFile, catalogue: Catalogue, known: string[]): string[] {
  const refs: string[] = [];
  const ref = (name: string) => {
    if (!known.includes(name)) throw new KvartalError('bad_model', `It refers to "${name}", which is not a model.`);
    refs.push(name);
    return name;
  };
  renderTemplate(file.path, file.source, macrosFor(catalogue, undefined, ref));
  return unique(refs);
}

function modelOf(file: SqlModelFile, catalogue: Catalogue, known: string[]): SqlModel {
  const hasMeasureColumns = file.metric_columns || /\{\{\s*\w*columns\(/.test(file.source);
  return {
    ...file,
    measureColumns: hasMeasureColumns ? measureDescriptions(catalogue) : {},
    relation: `${quoteName(file.schema)}.${quoteName(file.name)}`,
    refs: refsOf(file, catalogue, known),
    isScoped: file.materialized === 'table' && file.source.includes('in_scope('),
  };
}

export const restingOn = ({ path }: SqlFile, broken: string) =>
  new FileFault('bad_model', path, undefined, `It is left out, since it rests on ${broken}, which failed.`);

/** The built-in models in dependency order, and after them those of the user's whose inputs are all there. */
function ordered(all: SqlModel[], onFault: OnFault): SqlModel[] {
  const placed = inDependencyOrder(all.filter(({ isBuiltIn }) => isBuiltIn));
  const isPlaced = (name: string) => placed.some((model) => model.name === name);
  const waiting = () => all.filter(({ name }) => !isPlaced(name));
  for (let next; (next = waiting().find(({ refs }) => refs.every(isPlaced)));) placed.push(next);
  for (const model of waiting()) {
    const chain = [model.name];
    for (let own: SqlModel | undefined = model; own && unique(chain).length === chain.length;) {
      chain.push(own.refs.find((ref) => !isPlaced(ref))!);
      own = all.find(({ name }) => name === chain.at(-1));
    }
    const cycle = `The models refer to each other in a cycle: ${chain.join(' → ')}.`;
    const isCycle = chain.at(-1) === model.name;
    onFault(model, isCycle ? new FileFault('bad_model', model.path, undefined, cycle) : restingOn(model, chain[1]!));
  }
  return placed;
}

/** Reads the models and puts them in dependency order. A fault in a user's file is noted, and stops nothing else. */
export function loadProject(catalogue: Catalogue, folder = packagePath('sql'), usersFolder?: string): Project {
  const faults: OwnFault[] = [];
  const onFault: OnFault = ({ name, isBuiltIn }, fault) => {
    if (isBuiltIn) throw fault;
    faults.push({ name, message: messageOf(fault) });
  };
  const sound = <File extends SqlFile, Read>(files: File[], read: (file: File) => Read): Read[] =>
    files.flatMap((file) => {
      try {
        return [read(file)];
      } catch (error) {
        onFault(file, error);
        return [];
      }
    });
  const files = readSqlModelFiles(usersFolder ? [folder, usersFolder] : [folder], onFault);
  const known = [...files.models, ...faults].map(({ name }) => name);
  const models = ordered(
    sound(files.models, (file) => modelOf(file, catalogue, known)),
    onFault,
  );
  const tests = sound(files.tests, (file) => {
    const refs = refsOf(file, catalogue, known);
    const broken = refs.find((ref) => !models.some(({ name }) => name === ref));
    if (broken) throw restingOn(file, broken);
    return { ...file, refs };
  });
  const render: Project['render'] = (file, scope, standIn) => {
    const ref = (name: string) => {
      const model = models.find((other) => other.name === name);
      if (!model) throw new KvartalError('bad_model', `It refers to "${name}", which is not a model.`);
      return standIn?.(name) ?? model.relation;
    };
    return renderTemplate(file.path, file.source, macrosFor(catalogue, scope, ref)).replace(/;\s*$/, '');
  };
  // Where the files lie is no part of it, so that two installs can share a database.
  const printOf = (own: SqlFile[]) =>
    sha256(JSON.stringify([catalogue.version, own.map((file) => [{ ...file, path: '' }, render(file, undefined)])]));
  const fingerprint = [
    printOf(models.filter(({ isBuiltIn }) => isBuiltIn)),
    printOf([...models, ...tests].filter(({ isBuiltIn }) => !isBuiltIn)),
  ].join(':');
  return { models, tests, faults, fingerprint, render };
}
