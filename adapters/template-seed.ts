import { z } from 'zod';
import type { TemplateLine } from '../domain/template-line.js';
import { readYaml } from './yaml.js';

const name = z.strictObject({ sv: z.string(), en: z.string() });
const entry = z.strictObject({ key: z.string(), metric: z.string().optional(), name });
const section = z.strictObject({
  name,
  lines: z.array(entry.extend({ of_which: z.array(entry).default([]) })),
  other: entry,
  total: entry,
});
const templateSeed = z.array(
  z.strictObject({
    key: z.enum(['income', 'assets', 'claims']),
    statement: z.enum(['income', 'balance']),
    sections: z.array(section),
  }),
);

/** The template's lines, from the top. */
export function loadTemplate(file: string): TemplateLine[] {
  return readYaml(file, templateSeed).flatMap(({ key: side, statement, sections }) =>
    sections.flatMap(({ name: section, lines, other, total }) => {
      const lineOf = (
        { key, metric = key, name }: z.infer<typeof entry>,
        role: TemplateLine['role'],
        detail_of: string | null = null,
      ) => ({ statement, side, section, line: key, name, role, metric: role === 'other' ? null : metric, detail_of });
      return [
        ...lines.flatMap((line) => [
          lineOf(line, 'line'),
          ...line.of_which.map((detail) => lineOf(detail, 'detail', line.key)),
        ]),
        lineOf(other, 'other'),
        lineOf(total, 'total'),
      ];
    }),
  );
}
