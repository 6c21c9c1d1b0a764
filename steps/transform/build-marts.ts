import { isLockFault, limitLockWaits, retryOnLocks } from '../../adapters/db/faults.js';
import { lockFor, type Queries, readState, writeState } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { codeOf, KvartalError, messageOf } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { runDataTests, type TestResult } from './data-tests.js';
import { noteChanges } from './mart-changes.js';
import { fillTable, shapeModel } from './materialize.js';
import { runOwnModels } from './own-models.js';
import { loadProject, type OwnFault, type Project, type SqlModel } from './project.js';
import { addReasonCodes } from './stored-reasons.js';

export interface BuildResult {
  /** How many companies were rebuilt; null for all of them. */
  companies: number | null;
  tests: TestResult[];
  /** The user's models and tests that failed, which the rest did not wait for. */
  faults: OwnFault[];
}

interface BuildOptions {
  full: boolean;
  project: Project;
  /** These models are built for all companies. The user's others are left for the next build. */
  selected: Set<string> | undefined;
}

const BUILDS_PER_VACUUM = 200;
const builds = new WeakMap<Services['db'], Promise<unknown>>();
const projects = new WeakMap<Catalogue, Project>();

/** The models that ship with the product and the user's own, read once. */
export function projectOf({ catalogue, settings }: Services): Project {
  if (!projects.has(catalogue))
    projects.set(catalogue, loadProject(catalogue, undefined, settings.KVARTAL_PROJECT_DIR));
  return projects.get(catalogue)!;
}

/** Notes, in the transaction that changed them, that these companies' mart rows are out of date. */
export async function markStale(sql: Queries, companyIds: (string | null | undefined)[]): Promise<void> {
  await sql`insert into raw.stale_companies select unnest(${unique(companyIds.filter((id) => typeof id === 'string'))}::text[])`;
}

/** The embedded database has no background worker to reclaim space and gather statistics. */
async function tidyEmbedded(services: Services): Promise<void> {
  const sql = await services.db();
  const count = Number((await readState(sql, 'builds')) ?? 0) + 1;
  await writeState(sql, 'builds', String(count));
  if (count % BUILDS_PER_VACUUM === 0) await sql`vacuum analyze`;
}

/**
 * The built-in models in order, with the tables and what they need first. A replaced view is locked until the build commits, and a
 * reader who waits for it holds the views above it, which the build then cannot replace.
 */
function inBuildOrder(project: Project): SqlModel[] {
  const models = project.models.filter(({ isBuiltIn }) => isBuiltIn);
  const needed = new Set<string>();
  for (const { name, materialized, refs } of models.toReversed())
    if (materialized === 'table' || needed.has(name)) for (const own of [name, ...refs]) needed.add(own);
  return [...models.filter(({ name }) => needed.has(name)), ...models.filter(({ name }) => !needed.has(name))];
}

async function build(services: Services, { full, project, selected }: BuildOptions): Promise<BuildResult> {
  const sql = await services.db();
  const result = await sql.begin(async (tx): Promise<BuildResult> => {
    await lockFor(tx, 'marts');
    await limitLockWaits(tx);
    const [builtIn, own] = project.fingerprint.split(':');
    const [lastBuiltIn, lastOwn] = ((await readState(tx, 'models')) ?? '').split(':');
    const [isReshaped, isOwnChanged] = [lastBuiltIn !== builtIn, lastOwn !== own];
    const stale = await tx<{ company_id: string }[]>`delete from raw.stale_companies returning company_id`;
    const scope = full || isReshaped ? undefined : unique(stale.map((row) => row.company_id));
    const hasNews = scope?.length !== 0;
    if (!hasNews && !isOwnChanged && !selected) return { companies: 0, tests: [], faults: [] };
    if (isReshaped) await addReasonCodes(tx, services.catalogue.reasons);
    if (!scope) await tx`analyze raw.reports, raw.candidates, raw.metric_outcomes`;
    // Compiling these statements takes longer than running them.
    await tx`select set_config('jit', 'off', true), set_config('work_mem', '32MB', true)`;
    // Models are filled a few companies at a time. A scan of a whole table for each group would make the build quadratic.
    await tx`set local enable_seqscan = off`;

    for (const model of inBuildOrder(project)) {
      const isSelected = selected?.has(model.name);
      if (!hasNews && !isSelected) continue;
      try {
        if (!scope || isSelected) await shapeModel(tx, model, project);
        if (model.materialized === 'table') await fillTable(tx, model, project, isSelected ? undefined : scope);
      } catch (error) {
        if (isLockFault(error)) throw error;
        const isOwnFault = /^(22|23|42|2B|0A)/.test(codeOf(error) ?? '');
        throw new KvartalError(
          'bad_model',
          `The model ${model.name} failed, and the previous mart is kept: ${messageOf(error)}`,
          !isOwnFault,
        );
      }
    }
    if (!scope || !hasNews) await tx`set local enable_seqscan = on`;
    const tests = hasNews ? await runDataTests(tx, project, scope) : [];
    const failed = tests.filter((test) => test.severity === 'error' && test.failures > 0);
    if (failed.length) {
      const names = failed.map((test) => `${test.name} (${test.failures} rows)`).join(', ');
      throw new KvartalError('failed_test', `Data tests failed, and the previous mart is kept: ${names}.`);
    }
    if (hasNews) await noteChanges(tx, scope);
    const isAnew = !scope || isOwnChanged || selected;
    const owns = await runOwnModels(
      tx,
      project,
      isAnew ? { work: 'shape', scope: undefined, selected } : { work: 'fill', scope },
    );
    await writeState(tx, 'models', selected && (hasNews || isOwnChanged) ? `${builtIn}:` : project.fingerprint);
    return { companies: scope?.length ?? null, tests: [...tests, ...owns.tests], faults: owns.faults };
  });
  for (const { message } of result.faults) services.warn(message);
  if (result.companies !== 0 && !services.settings.DATABASE_URL) await tidyEmbedded(services);
  return result;
}

/**
 * Brings the marts up to date in one transaction: only the companies that changed, unless the models have changed or
 * `full` is set. A failed built-in test undoes it all. Builds never overlap, and those that wait hold no connection.
 */
export function buildMarts(
  services: Services,
  { full = false, project = projectOf(services), selected }: Partial<BuildOptions> = {},
): Promise<BuildResult> {
  const result = buildsDone(services).then(() =>
    retryOnLocks(services.settings.KVARTAL_LOCK_WAIT_SECONDS, () => build(services, { full, project, selected })),
  );
  builds.set(
    services.db,
    result.catch(() => undefined),
  );
  return result;
}

/** Resolves when the builds that this process has started are over. */
export const buildsDone = (services: Services): Promise<unknown> => builds.get(services.db) ?? Promise.resolve();

/** Makes the next build shape and fill everything anew. */
export async function distrustMarts(sql: Queries): Promise<void> {
  await sql`update raw.state set value = '' where key = 'models' or key like 'shape of %'`;
}
