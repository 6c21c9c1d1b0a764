// Lets a SQL model give a reason by its code. Parameters follow the code in pairs: a name, and the SQL for its value.
import { quoteText } from '../../adapters/db/sql.js';
import { KvartalError } from '../../domain/errors.js';
import { partsOf, placeholdersIn, type Reasons, seedOf } from '../../domain/language/reasons.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

export function reasonMacros(reasons: Reasons): Macros {
  function text(code: string, ...params: string[]): string {
    const valueOf = (name: string) => {
      const value = params.find((_, at) => at % 2 === 1 && params[at - 1] === name);
      if (!value) throw new KvartalError('bad_model', `A model gives the reason "${code}" without its "${name}".`);
      return value;
    };
    const parts = partsOf(seedOf(reasons, code).en).map((part, at) => (at % 2 ? valueOf(part) : quoteText(part)));
    return parts.length === 1 ? `${parts[0]}::text` : `concat(${parts.join(', ')})`;
  }
  function checkedCode(code: string): string {
    if (placeholdersIn(seedOf(reasons, code).en).length)
      throw new KvartalError('bad_model', `The reason "${code}" has parameters, so its code alone does not give it.`);
    return `${quoteText(code)}::text`;
  }
  function wordsByCode(): string {
    const plain = Object.entries(reasons).filter(([, { en }]) => placeholdersIn(en).length === 0);
    return `${quoteText(JSON.stringify(Object.fromEntries(plain.map(([code, { en }]) => [code, en]))))}::jsonb`;
  }
  const urgencies = Object.entries(reasons).map(([code, { urgency, urgency_outside_tables, problem }]) =>
    [code, urgency, urgency_outside_tables ?? urgency, problem].map(quoteText).join(', '),
  );
  return {
    reason_code: checkedCode,
    reason_words: wordsByCode,
    reason_urgencies: () =>
      `(values (${urgencies.join('), (')})) as reasons (reason_code, in_tables, outside_tables, problem)`,
    reason_text: text,
    reason: (code, ...params) => `jsonb_build_object('code', ${quoteText(code)}, 'text', ${text(code, ...params)})`,
  };
}
