import type { Services } from '../adapters/services.js';
import { loadExamples } from '../functions/load-examples.js';
import { removeExamples } from '../steps/examples/remove.js';
import { print, printJson, tell } from './output.js';

export async function load(services: Services, { json }: { json?: boolean }): Promise<void> {
  if (!json) tell('Reading the fictional reports. That takes about a quarter of a minute.');
  const held = await loadExamples(services);
  if (json) return printJson(held);
  if (held.reports === 0) return print('The fictional reports are already stored, as files that you added yourself.');
  print(`Loaded ${held.reports} fictional reports. Try \`kvartal brief Påhitta\` or \`kvartal serve\`.`);
  print('`kvartal examples remove` takes them out again.');
}

export async function remove(services: Services, { json }: { json?: boolean }): Promise<void> {
  const removed = await removeExamples(services);
  const { reports, companies, kept } = removed;
  if (json) return printJson(removed);
  if (reports + companies.length + kept.length === 0) return print('No examples are loaded.');
  print(`Removed ${reports} fictional reports and ${companies.length} companies.`);
  for (const name of kept) print(`${name} stays, since you have listed it or given it reports, prices or estimates.`);
}
