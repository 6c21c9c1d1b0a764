import { UsageError } from '../domain/errors.js';

const ASSIGNMENT = /^(?:export\s+|set\s+|\$env:)?([A-Za-z_][\w.-]*)\s*=\s*(.*)$/i;
const QUOTED = /^(["'`“”])(.*?)(?:\1|”)\s*(?:#.*)?$/;

/**
 * The settings of a .env file, a line at a time, so that a title or a section heading cannot swallow the line after it.
 * `names` are known in any letter case, and a line that starts with one must give it a value.
 */
export function parseEnvFile(text: string, names: string[]): Record<string, string> {
  const settings: Record<string, string> = {};
  for (const [index, typed] of text.split(/\r\n?|\n/).entries()) {
    const line = typed.trim();
    const [, name, value = ''] = ASSIGNMENT.exec(line) ?? [];
    const first = /^\W?(\w+)/.exec(line.replace(/^[#;].*/, ''))?.[1]?.toUpperCase() ?? '';
    if (!name && names.includes(first))
      throw new UsageError(`Line ${index + 1} of .env is wrong: write it as ${first}=value.`);
    if (!name) continue;
    const isKnown = names.includes(name.toUpperCase().replace(/_FILE$/, ''));
    settings[isKnown ? name.toUpperCase() : name] = QUOTED.exec(value)?.[2] ?? value.replace(/(^|\s)#.*/, '').trim();
  }
  return settings;
}
