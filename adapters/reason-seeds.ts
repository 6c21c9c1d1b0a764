import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { placeholdersIn, type Reasons, URGENCIES } from '../domain/language/reasons.js';
import { readYaml } from './yaml.js';

const namesIn = (wording: string): string => placeholdersIn(wording).sort().join();

const reasonSeed = z
  .strictObject({
    en: z.string().min(1),
    sv: z.string().min(1),
    urgency: z.enum(URGENCIES).default('normal'),
    urgency_outside_tables: z.enum(URGENCIES).optional(),
    problem: z.enum(['unresolved', 'conflicting', 'implausible']).default('unresolved'),
    about: z.enum(['label', 'column']).optional(),
    formerly: z.array(z.string()).default([]),
  })
  .refine(({ en, sv }) => namesIn(en) === namesIn(sv), 'en and sv must have the same names between braces');

const reasonsFile = z.record(z.string().regex(/^[a-z][a-z0-9_]*$/), reasonSeed);

/** The reasons of every file in these folders. A later one replaces an earlier one with its code, whose words stay known. */
export function loadReasons(...folders: string[]): Reasons {
  const reasons: Reasons = {};
  const files = folders
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((file) => /\.ya?ml$/.test(file));
  for (const [code, seed] of files.flatMap((file) => Object.entries(readYaml(file, reasonsFile)))) {
    const replaced = Object.hasOwn(reasons, code) ? [reasons[code]!.en, ...reasons[code]!.formerly] : [];
    reasons[code] = { ...seed, formerly: [...seed.formerly, ...replaced] };
  }
  return reasons;
}
