import { migrationNames } from '../../adapters/db/migrate.js';
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import { type OnFault, type SqlModelFile, readSqlModelFiles, type SqlFile } from '../../adapters/sql-model-files.js';
import { packagePath } from '../../adapters/paths.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { FileFault, KvartalError, messageOf } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import type { Reach, CompanySet } from '../../domain/mart/changes.js';
import {
  cycleText,
  inDependencyOrder,
  type Macros,
  renderTemplate,
  type Unplaced,
} from '../../domain/mart/sql-templates.js';
import { factMacros } from './fact-macros.js';
import { formulaMacros } from './formula-macros.js';
import { measureDescriptions, measureMacros } from './measure-macros.js';
import { reasonMacros } from './reason-macros.js';
import { templateMacros } from './template-macros.js';
import { wordMacros } from './word-macros.js';

export type { CompanySet };

/** What a file selects from: models by their names, and stored tables as in `raw.reports`. */
export interface Inputs {
  refs: string[];
  sources: string[];
}

export interface SqlModel extends SqlModelFile, Inputs {
  relation: string;
  /** Whether it can be rebuilt for some companies only. */
  isScoped: boolean;
  /** Whether it can be rebuilt from a month on. */
  isRebuiltByDays: boolean;
  /** Whether it can be rebuilt for some metrics only. */
  isRebuiltByMetrics: boolean;
  /** Descriptions for whichever columns of measures, or of other models, it turns out to have. */
  otherColumns: Record<string, string>;
}

export type SqlTest = SqlFile & Inputs;

/** What is wrong with one of the user's models or tests. */
export interface OwnFault {
  name: string;
  message: string;
}

/** The models and SQL tests, ready to run. */
export interface Project {
  models: SqlModel[];
  tests: SqlTest[];
  /** The user's files that cannot be read, and the models that rest on them. They are in neither list above. */
  faults: OwnFault[];
  /** By a model's name, what changes with it and with any model that it rests on. */
  prints: Map<string, string>;
  /** Changes with what may alter stored rows without a note of it: the migrations, and the seeds that are stored. */
  groundwork: string;
  /** Changes with any of those, and with the user's tests. */
  fingerprint: string;
  /** `standIn` names what takes the place of each model that the file refers to. `reach` narrows the days and metrics to build. */
  render: (file: SqlFile, companySet: CompanySet, standIn?: (name: string) => string, reach?: Reach) => string;
}

/** A condition that holds for the rows of the companies in scope. */
export const inScope = (column: string, companySet: CompanySet): string =>
  companySet ? `${column} = any (array[${companySet.map(quoteText).join(', ')}]::text[])` : 'true';

/** A condition that holds for the rows from a day on. */
export const inDays = (column: string, from: string | undefined): string =>
  from ? `${column} >= ${quoteText(from)}::date` : 'true';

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

function macrosFor(
  catalogue: Catalogue,
  companySet: CompanySet,
  ref: (name: string) => string,
  reach: Reach = {},
): Macros {
  return {
    ref,
    source: (schema, table) => `${quoteName(schema)}.${quoteName(table)}`,
    in_scope: (column) => inScope(column, companySet),
    in_days: (column) => `(${inDays(column, reach.from)})`,
    in_metrics: (column) => inScope(column, reach.metrics),
    months_before: (date, months) => `((${date} + 1 - make_interval(months => ${months}))::date - 1)`,
    input,
    inputs: (basis, ...metrics) =>
      `jsonb_build_array(${metrics.map((metric) => input(quoteText(metric), basis, basis.replace(/basis$/, 'period_end'))).join(', ')})`,
    metric_lists: () => METRIC_LISTS.join(',\n    '),
    ...factMacros(catalogue),
    ...measureMacros(catalogue),
    ...formulaMacros(catalogue),
    ...reasonMacros(catalogue.reasons),
    ...templateMacros(catalogue),
    ...wordMacros(catalogue),
  };
}

function inputsOf(file: SqlFile, catalogue: Catalogue, known: string[]): Inputs {
  const [refs, sources]: [string[], string[]] = [[], []];
  const source = (schema: string, table: string) => String(sources.push(`${schema}.${table}`));
  const ref = (name: string) => {
    if (!known.includes(name)) throw new KvartalError('bad_model', `It refers to "${name}", which is not a model.`);
    refs.push(name);
    return name;
  };
  renderTemplate(file.path, file.source, { ...macrosFor(catalogue, undefined, ref), source });
  return { refs: unique(refs), sources: unique(sources) };
}

function modelOf(file: SqlModelFile, catalogue: Catalogue, known: string[], all: SqlModelFile[]): SqlModel {
  const hasMeasureColumns = file.metric_columns || /\{\{\s*\w*columns\(/.test(file.source);
  const passedOn = file.described_by
    .toReversed()
    .flatMap((name) => Object.entries(all.find((other) => other.name === name)?.columns ?? {}))
    .map(([name, { description }]) => [name, description] as const);
  return {
    ...file,
    otherColumns: { ...(hasMeasureColumns && measureDescriptions(catalogue)), ...Object.fromEntries(passedOn) },
    relation: `${quoteName(file.schema)}.${quoteName(file.name)}`,
    ...inputsOf(file, catalogue, known),
    isScoped: file.materialized === 'table' && file.source.includes('in_scope('),
    isRebuiltByDays: file.dated_by !== undefined && file.source.includes('in_days('),
    isRebuiltByMetrics: file.source.includes('in_metrics('),
  };
}

export const restingOn = ({ path }: SqlFile, broken: string) =>
  new FileFault('bad_model', path, undefined, `It is left out, since it rests on ${broken}, which failed.`);

const faultOfUnplaced = (model: SqlModel, why: Unplaced) =>
  'cycle' in why
    ? new FileFault('bad_model', model.path, undefined, cycleText(why.cycle))
    : restingOn(model, why.restsOn);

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
  const models = inDependencyOrder(
    sound(files.models, (file) => modelOf(file, catalogue, known, files.models)),
    (model, why) => onFault(model, faultOfUnplaced(model, why)),
  );
  const tests = sound(files.tests, (file) => {
    const inputs = inputsOf(file, catalogue, known);
    const broken = inputs.refs.find((ref) => !models.some(({ name }) => name === ref));
    if (broken) throw restingOn(file, broken);
    return { ...file, ...inputs };
  });
  const render: Project['render'] = (file, companySet, standIn, reach) => {
    const ref = (name: string) => {
      const model = models.find((other) => other.name === name);
      if (!model) throw new KvartalError('bad_model', `It refers to "${name}", which is not a model.`);
      return standIn?.(name) ?? model.relation;
    };
    return renderTemplate(file.path, file.source, macrosFor(catalogue, companySet, ref, reach)).replace(/;\s*$/, '');
  };
  const prints = new Map<string, string>();
  // Where the files lie is no part of it, so that two installs can share a database.
  const printOf = (file: SqlTest) =>
    sha256(JSON.stringify([{ ...file, path: '' }, render(file, undefined), file.refs.map((ref) => prints.get(ref))]));
  for (const model of models) prints.set(model.name, printOf(model));
  const groundwork = sha256(JSON.stringify([migrationNames(), catalogue.metrics, catalogue.reasons]));
  const ownTests = tests.filter(({ isBuiltIn }) => !isBuiltIn);
  const fingerprint = sha256(JSON.stringify([groundwork, [...prints.values()], ownTests.map(printOf)]));
  return { models, tests, faults, prints, groundwork, fingerprint, render };
}
