import pLimit from 'p-limit';
import { expandFolders, isUrl, readUserFile } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { THREADS } from '../adapters/workers/pool.js';
import { findMetric } from '../domain/catalogue.js';
import { UsageError } from '../domain/errors.js';
import { formatNumber, unitLabel } from '../domain/display/format.js';
import { once, unique } from '../domain/lists.js';
import { parsePastPeriod, quarterLabel } from '../domain/periods.js';
import { slugOf } from '../domain/text.js';
import type { ExtractResult } from '../functions/run-directly.js';
import { storeReports } from '../steps/read/files.js';
import { parseAhead } from '../steps/read/layouts.js';
import { print, printJson, printTable, progress, tell } from './output.js';

interface Options {
  company?: string;
  period?: string;
  force?: boolean;
  json?: boolean;
}

const READ_AHEAD = THREADS * 4;

function printForPeople(services: Services, result: ExtractResult): void {
  const { source, company, period_end, values, missing, cached, report_id } = result;
  print(
    `\n${company ?? 'Unknown company'} ${quarterLabel(period_end!)}  ·  ${source}  ·  report ${report_id!.slice(0, 8)}${cached ? ', already read' : ''}`,
  );
  printTable(
    values.map(({ metric: key, basis, value, currency, page, confidence, proof, tier, label }) => {
      const { unit } = findMetric(services.catalogue, key);
      const trust = tier === 'layout' ? confidence : `${confidence} (${tier})`;
      return {
        metric: key,
        basis,
        value: formatNumber(value, unit),
        unit: unitLabel(unit, currency),
        page,
        confidence: trust,
        proof,
        label: label.slice(0, 56),
      };
    }),
  );
  if (result.breakdowns.length) {
    const kinds = unique(result.breakdowns.map(({ breakdown }) => breakdown)).join(', ');
    print(`Breakdowns: ${kinds}. \`kvartal explain ${report_id!.slice(0, 8)} breakdowns\` shows them.`);
  }
  const unresolved = missing.filter(({ reason }) => reason === 'unresolved').map(({ metric }) => metric);
  if (unresolved.length)
    print(`Unresolved: ${unresolved.join(', ')}. \`kvartal explain ${report_id!.slice(0, 8)} <metric>\` says why.`);
  print(`Not found: ${missing.length - unresolved.length} metrics.`);
}

/** Writes one report's result, and what the user should know about it. */
function printResult(services: Services, result: ExtractResult, json?: boolean): void {
  const { source, error, notes, company, values } = result;
  if (json) printJson(result);
  else if (values.length) printForPeople(services, result);
  for (const message of [...notes, ...(error ? [error] : [])]) tell(`${source}: ${message}`);
  if (!error && values.length === 0) tell(`${source}: No metric could be read from it.`);
  if (!error && !company)
    tell(
      `${source}: Its company cannot be told. The values are kept; to put them in the mart, run again with --company NAME.`,
    );
}

export async function extract(services: Services, inputs: string[], options: Options): Promise<number> {
  const { company, period, force, json } = options;
  if (period !== undefined) parsePastPeriod(period);
  if (company !== undefined && !slugOf(company)) throw new UsageError('--company needs a name.');
  const opening = services.db();
  opening.catch(() => undefined);
  const sources = await expandFolders(inputs, /\.pdf$/i);

  // Files are parsed on the worker threads while the database opens and earlier reports are read.
  // They are taken one at a time, so that the workers get them in the order that they are needed.
  const inTurn = pLimit(1);
  const storeAndParse = async (source: string) => {
    const bytes = await readUserFile(source, services.settings.KVARTAL_MAX_FILE_MB);
    const files = await storeReports(services, bytes);
    for (const { id, name } of files) parseAhead(services, id, name === undefined ? bytes : undefined);
    return files;
  };
  const stored = sources.map((source) => (isUrl(source) ? undefined : once(() => inTurn(storeAndParse, source))));
  // A file that fails here fails again in its own turn, where it is reported.
  const readAhead = (from: number, to: number) =>
    Promise.allSettled(stored.slice(from, to).flatMap((store) => store?.() ?? []));
  await readAhead(0, 1);
  void readAhead(1, READ_AHEAD);
  // The reader's code is loaded only now, so that the other cores have work meanwhile.
  const [{ extractEach }, { buildMarts }] = await Promise.all([
    import('../functions/run-directly.js'),
    import('../steps/transform/build-marts.js'),
  ]);
  const bar = progress(sources.length);
  let status = 0;
  for (const [index, source] of sources.entries()) {
    void readAhead(index, index + READ_AHEAD);
    bar.advance(source);
    await opening;
    const request = { source, url: isUrl(source) ? source : undefined, company, period, force, overrides: true };
    for await (const result of extractEach(services, request, stored[index])) {
      bar.clear();
      printResult(services, result, json);
      if (result.signal === 'failed') status = 1;
    }
  }
  await buildMarts(services);
  return status;
}
