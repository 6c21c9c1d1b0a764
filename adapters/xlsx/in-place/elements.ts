// Finds elements in a part's text with their places, so that all around them can be left as it is.

export interface Element {
  start: number;
  end: number;
  /** Its namespace's prefix with the colon, which most files do without. */
  prefix: string;
  attributes: string;
  inner: string;
  innerStart: number;
}

export interface Splice {
  start: number;
  end: number;
  text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const unescaped = (text: string): string =>
  text.replace(
    /&(?:#(x[\da-f]+|\d+)|(\w+));|_x([\da-f]{4})_/gi,
    (whole, code?: string, name?: string, hex?: string) => {
      if (name) return ENTITIES[name] ?? whole;
      return String.fromCodePoint(Number(hex ? `0x${hex}` : `0${code}`));
    },
  );

const patterns = new Map<string, RegExp>();

function pattern(source: string, flags = ''): RegExp {
  if (!patterns.has(source)) patterns.set(source, new RegExp(source, flags));
  return patterns.get(source)!;
}

/** For elements that never hold one of their own name. The name may be a pattern. */
export function* elements(xml: string, name: string): Generator<Element> {
  const opening = pattern(`<(\\w+:)?(${name})((?:\\s+[\\w:.-]+\\s*=\\s*(?:"[^"]*"|'[^']*'))*)\\s*(/?)>`, 'g');
  for (let from = 0; ;) {
    opening.lastIndex = from;
    const found = opening.exec(xml);
    if (!found) return;
    const [tag, prefix = '', ownName, attributes = '', slash] = found;
    const innerStart = found.index + tag.length;
    const closing = slash ? '' : `</${prefix}${ownName}>`;
    const innerEnd = xml.indexOf(closing, innerStart);
    if (innerEnd < 0) throw new Error(`an element "${ownName}" never ends`);
    from = innerEnd + closing.length;
    yield { start: found.index, end: from, prefix, attributes, inner: xml.slice(innerStart, innerEnd), innerStart };
  }
}

export function firstElement(xml: string, name: string): Element | undefined {
  for (const element of elements(xml, name)) return element;
  return undefined;
}

const attributePattern = (name: string) => pattern(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);

export function attribute(element: Pick<Element, 'attributes'> | undefined, name: string): string | undefined {
  const found = element && attributePattern(name).exec(element.attributes);
  return found ? unescaped(found[1] ?? found[2]!) : undefined;
}

export const attributesWithout = ({ attributes }: Element, name: string): string =>
  attributes.replace(attributePattern(name), '');

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

export const replacement = ({ start, end }: Element, text: string): Splice => ({ start, end, text });

export const appended = ({ innerStart, inner }: Element, text: string): Splice =>
  insertion(innerStart + inner.length, text);

/** Insertions at one place keep their order, and come before what is replaced there. */
export function spliced(xml: string, splices: Splice[]): string {
  let [result, from] = ['', 0];
  for (const { start, end, text } of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += xml.slice(from, start) + text;
    from = end;
  }
  return result + xml.slice(from);
}
