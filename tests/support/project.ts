import fs from 'node:fs';
import path from 'node:path';
import { scratch } from './store.ts';

/** A folder for KVARTAL_PROJECT_DIR with these files. An object is written as JSON, which is also YAML. */
export function projectWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}
