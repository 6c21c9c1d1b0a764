export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const NAMESPACES = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}"`;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** XML cannot hold control characters, so Excel writes them as _x0001_. Text that looks so gets its underscore written that way. */
export const escaped = (text: string): string =>
  text.replace(
    /[&<>"\p{Cc}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu,
    (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** A part's links to other parts or to URLs. The first has the id rId0. */
export function relationsXml(relations: [type: string, target: string][]): string {
  const entries = relations.map(([type, target], at) => {
    const mode = type === 'hyperlink' ? ' TargetMode="External"' : '';
    const url = target.replace(/[\p{Cc} "<>]/gu, encodeURIComponent).replaceAll('&', '&amp;');
    return `<Relationship Id="rId${at}" Type="${RELATIONS}/${type}" Target="${url}"${mode}/>`;
  });
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** Gives each text a number, from zero, in the order that they first come. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text)!;
  }

  get texts(): string[] {
    return [...this.numbers.keys()];
  }
}
