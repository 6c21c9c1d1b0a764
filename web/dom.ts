type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

const SVG_TAGS = new Set(['svg', 'polyline', 'circle', 'line', 'text', 'title', 'g', 'rect']);

const nodesOf = (child: Child): (Node | string)[] =>
  Array.isArray(child)
    ? child.flatMap(nodesOf)
    : child instanceof Node
      ? [child]
      : child || child === 0
        ? [String(child)]
        : [];

/** An element. Children are nodes or plain text; nothing here is ever parsed as HTML. */
export function h<E extends Element = HTMLElement>(tag: string, attributes: Attributes = {}, ...children: Child[]): E {
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element as Element as E;
}

export const fill = (element: Element, ...children: Child[]): void => element.replaceChildren(...nodesOf(children));

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export function select(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const onchange = (event: Event) => onChange((event.target as HTMLSelectElement).value);
  return h(
    'select',
    { 'aria-label': label, 'data-focus': label, onchange },
    options.map(([value, text]) => h('option', { value, selected: value === chosen }, text)),
  );
}

/** A form that does not reload the page. */
export function form(onSubmit: () => unknown, ...children: Child[]): HTMLElement {
  const onsubmit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  return h('form', { class: 'bar', onsubmit }, children);
}

export const input = (label: string, attributes: Attributes = {}): HTMLInputElement =>
  h('input', { class: 'grow', 'aria-label': label, placeholder: label, ...attributes });

/** A table whose columns are a heading and a class each. */
export const table = (columns: [heading: string, className?: string][], rows: Child[][]): HTMLElement =>
  h(
    'div',
    { class: 'scroll', tabindex: 0 },
    h(
      'table',
      { class: 'list' },
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          columns.map(([heading, className]) => h(heading ? 'th' : 'td', { class: className }, heading)),
        ),
      ),
      h(
        'tbody',
        {},
        rows.map((cells) =>
          h(
            'tr',
            {},
            cells.map((cell, index) => h('td', { class: columns[index]![1] }, cell)),
          ),
        ),
      ),
    ),
  );

export const notice = (title: string, ...children: Child[]): HTMLElement =>
  h('div', { class: 'notice' }, h('h1', {}, title), children);

export const problem = (error: unknown): HTMLElement =>
  h('p', { class: 'error', role: 'alert' }, error instanceof Error ? error.message : String(error));

/** True when a key press is meant for a field, or for the browser. */
export const isTyping = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches('input, select, textarea');

/** Remembers what has the focus. The returned function gives it back, also to the same thing drawn anew. */
export function rememberFocus(): () => void {
  const element = document.activeElement as HTMLElement | null;
  const key = element?.dataset.focus;
  return () => {
    const twin = [...document.querySelectorAll<HTMLElement>('[data-focus]')].find(
      ({ dataset }) => dataset.focus === key,
    );
    (element?.isConnected ? element : twin)?.focus({ preventScroll: true });
  };
}

export const linkButton = (text: string, onclick: () => unknown): HTMLElement =>
  h('button', { type: 'button', class: 'plain link', onclick }, text);

/** Hands a file that is on its way to the browser, or says beside a control why it failed. */
export const download = (url: Promise<string>, name: string, control: Element): Promise<void> =>
  url.then(
    (href) => h('a', { href, download: name }).click(),
    (error: unknown) => control.after(problem(error)),
  );
