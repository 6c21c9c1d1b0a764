import { quoteName, quoteText } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import { type SqlModelFile, readSqlModelFiles, type SqlFile } from '../../adapters/sql-model-files.js';
import { packagePath } from '../../adapters/paths.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { KvartalError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { inDependencyOrder, type Macros, renderTemplate } from '../../domain/mart/sql-templates.js';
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

/** The companies that a build covers; undefined means all of them. */
export type Scope = string[] | undefined;

/** The models and SQL tests, ready to run. */
export interface Project {
  models: SqlModel[];
  tests: SqlFile[];
  /** Changes with any model or metric. */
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
    ...measureMacros(catalogue),
    ...reasonMacros(catalogue.reasons),
    ...wordMacros(catalogue),
  };
}

function modelOf(file: SqlModelFile, catalogue: Catalogue): SqlModel {
  const refs: string[] = [];
  renderTemplate(
    file.name,
    file.source,
    macrosFor(catalogue, undefined, (name) => (refs.push(name), name)),
  );
  const hasMeasureColumns = file.metric_columns || /\{\{\s*\w*columns\(/.test(file.source);
  return {
    ...file,
    measureColumns: hasMeasureColumns ? measureDescriptions(catalogue) : {},
    relation: `${quoteName(file.schema)}.${quoteName(file.name)}`,
    refs: unique(refs),
    isScoped: file.materialized === 'table' && file.source.includes('in_scope('),
  };
}

/** Reads the models and puts them in dependency order. */
export function loadProject(catalogue: Catalogue, folder = packagePath('sql'), usersFolder?: string): Project {
  const files = readSqlModelFiles(folder, ...(usersFolder ? [usersFolder] : []));
  const models = inDependencyOrder(files.models.map((file) => modelOf(file, catalogue)));
  const render: Project['render'] = (file, scope, standIn) => {
    const ref = (name: string) => {
      const model = models.find((other) => other.name === name);
      if (!model) throw new KvartalError('bad_model', `${file.name} refers to "${name}", which is not a model.`);
      return standIn?.(name) ?? model.relation;
    };
    return renderTemplate(file.name, file.source, macrosFor(catalogue, scope, ref)).replace(/;\s*$/, '');
  };
  const fingerprint = sha256(
    JSON.stringify([catalogue.version, models, models.map((model) => render(model, undefined))]),
  );
  return { models, tests: files.tests, fingerprint, render };
}
