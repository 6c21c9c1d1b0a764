import type { Services } from '../adapters/services.js';
import { restoreBackup, writeBackup } from '../steps/backup.js';
import { listCollections } from '../steps/library/collections.js';
import { print, tell } from './output.js';

export async function backup(services: Services, file: string): Promise<void> {
  await writeBackup(services, file);
  print(`Wrote ${file}.`);
  for (const { name, database_url } of await listCollections(services)) {
    if (database_url) tell(`The chunks of the collection ${name} lie in another database, and are not in the backup.`);
  }
}

export async function restore(services: Services, file: string): Promise<void> {
  await restoreBackup(services, file);
  print(`Restored ${file}.`);
}
