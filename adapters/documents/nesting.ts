import { Parser } from 'htmlparser2';
import { KvartalError } from '../../domain/errors.js';

export const MAX_NESTING = 500;

const tooDeep = (): KvartalError =>
  new KvartalError('too_deep', `The file is nested deeper than the limit of ${MAX_NESTING} levels.`);

/** Refuses markup that is nested too deep, as soon as it is. Building its tree would take time by the square of its depth. */
export function checkMarkupNesting(markup: string, xmlMode: boolean): void {
  let depth = 0;
  const onopentagname = () => {
    if (++depth > MAX_NESTING) throw tooDeep();
  };
  new Parser({ onopentagname, onclosetag: () => depth-- }, { xmlMode, decodeEntities: false }).end(markup);
}

export function checkJsonNesting(json: string): void {
  let [depth, inString] = [0, false];
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '\\') at++;
    else if (sign === '"') inString = !inString;
    else if (!inString && (sign === ']' || sign === '}')) depth--;
    else if (!inString && (sign === '[' || sign === '{') && ++depth > MAX_NESTING) throw tooDeep();
  }
}
