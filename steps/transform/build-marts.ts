import type { TransactionSql } from 'postgres';
import { limitLockWaits, retryOnLocks } from '../../adapters/db/faults.js';
import { lockFor, type Queries, readState, writeState } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { hasChanged, companySetOf } from '../../domain/mart/changes.js';
import { linkSeries } from '../series/link-series.js';
import { buildBuiltIns, type BuiltInRun, testBuiltIns } from './built-in-models.js';
import { announced, type Progress } from './current-work.js';
import type { TestResult } from './data-tests.js';
import { noteChanges } from './mart-changes.js';
import { News } from './news.js';
import { runOwnModels } from './own-models.js';
import { loadProject, type OwnFault, type Project } from './project.js';
import { reclaimSpace, type RowsWritten } from './reclaim-space.js';
import { trustOnly } from './shape.js';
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

/** What has changed since the last build, apart from the stored rows. `everything` is also when that is not known. */
type Outdated = 'nothing' | 'models' | 'everything';

/** The fingerprint after a build that left some of the user's models for the next. */
const UNFINISHED = 'unfinished';

const builds = new WeakMap<Services['db'], Promise<unknown>>();
const projects = new WeakMap<Catalogue, Project>();

/** The models that ship with the product and the user's own, read once. */
export function projectOf({ catalogue, settings }: Services): Project {
  if (!projects.has(catalogue))
    projects.set(catalogue, loadProject(catalogue, undefined, settings.KVARTAL_PROJECT_DIR));
  return projects.get(catalogue)!;
}

async function outdatedIn(tx: Queries, project: Project): Promise<Outdated> {
  const last = await readState(tx, 'models');
  if (last === project.fingerprint) return 'nothing';
  return last && (await readState(tx, 'groundwork')) === project.groundwork ? 'models' : 'everything';
}

/** Records which models the store is now up to date with. */
async function noteBuilt(tx: TransactionSql, { project, selected }: BuildOptions, isAnyLeft: boolean): Promise<void> {
  await trustOnly(
    tx,
    project.models.filter(
      (own) => !isAnyLeft || own.isBuiltIn || own.materialized === 'view' || selected?.has(own.name),
    ),
  );
  await writeState(tx, 'models', isAnyLeft ? UNFINISHED : project.fingerprint);
  await writeState(tx, 'groundwork', project.groundwork);
}

async function build(
  tx: TransactionSql,
  services: Services,
  options: BuildOptions,
  { written, progress }: { written: RowsWritten; progress: Progress },
): Promise<BuildResult> {
  const { project, selected } = options;
  await lockFor(tx, 'marts');
  await limitLockWaits(tx);
  const outdated = await outdatedIn(tx, project);
  const isFull = options.full || outdated === 'everything';
  await linkSeries(tx, services.catalogue, isFull);
  const news = await News.take(tx, project);
  const checksShapes = isFull || outdated === 'models' || selected !== undefined;
  if (!checksShapes && !hasChanged(news.stale)) return { companies: 0, tests: [], faults: [] };

  if (outdated === 'everything') await addReasonCodes(tx, services.catalogue.reasons);
  if (isFull) await tx`analyze raw.reports, raw.candidates, raw.metric_outcomes`;
  // Compiling these statements takes longer than running them.
  await tx`select set_config('jit', 'off', true), set_config('work_mem', '32MB', true)`;
  // Models are filled a few companies at a time. A scan of a whole table for each group would make the build quadratic.
  await tx`set local enable_seqscan = off`;
  const isForced: BuiltInRun['isForced'] = ({ name }) => isFull || Boolean(selected?.has(name));
  const run = { project, news, checksShapes, isForced, written, progress };
  const isReshaped = (await buildBuiltIns(tx, run)) && outdated === 'models';
  if (checksShapes) await tx`set local enable_seqscan = on`;
  const tests = await testBuiltIns(tx, run);
  await noteChanges(tx, news);

  const companySet = isFull || isReshaped ? undefined : companySetOf(news.stale);
  const own = await runOwnModels(tx, project, { work: checksShapes ? 'shape' : 'fill', companySet, selected, written });
  if (checksShapes)
    await noteBuilt(tx, options, selected !== undefined && (outdated !== 'nothing' || companySet?.length !== 0));
  return { companies: companySet?.length ?? null, tests: [...tests, ...own.tests], faults: own.faults };
}

async function buildAndTidy(services: Services, options: BuildOptions): Promise<BuildResult> {
  const [sql, written] = [await services.db(), new Map<string, number>()];
  const result = await announced(services, 'build', (progress) =>
    sql.begin((tx) => build(tx, services, options, { written, progress })),
  );
  for (const { message } of result.faults) services.warn(message);
  if (written.size > 0 && !services.settings.DATABASE_URL) await reclaimSpace(services, written);
  return result;
}

/**
 * Brings the marts up to date in one transaction: only the models and companies that a change reaches, unless
 * `full` is set. A failed built-in test undoes it all. Builds never overlap, and those that wait hold no connection.
 */
export function buildMarts(
  services: Services,
  { full = false, project = projectOf(services), selected }: Partial<BuildOptions> = {},
): Promise<BuildResult> {
  const result = buildsDone(services).then(() =>
    retryOnLocks(services.settings.KVARTAL_LOCK_WAIT_SECONDS, () =>
      buildAndTidy(services, { full, project, selected }),
    ),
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
