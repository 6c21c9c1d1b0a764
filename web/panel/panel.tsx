// The panel beside a view, which on a phone covers it.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isTyping, shared, useEvent } from '../state.js';
import { say } from '../words.js';

interface Opened {
  title: string;
  content: VNode;
  turn: number;
}

const opened = shared<Opened | null>(null);
const phone = matchMedia('(max-width: 760px)');
const isPhone = shared(phone.matches);
phone.addEventListener('change', () => isPhone.set(phone.matches));

let turns = 0;
let isSteppingBack = false;
let opener: HTMLElement | null = null;

const hasOwnStep = (): boolean => history.state === 'panel';
const isInPanel = (element: Element | null): boolean => Boolean(element?.closest('#evidence'));

export function openPanel(title: string, content: VNode): void {
  if (!isInPanel(document.activeElement)) opener = document.activeElement as HTMLElement | null;
  // The panel is a step of its own, so that Back closes it and leaves the view as it is.
  if (!hasOwnStep()) history.pushState('panel', '');
  opened.set({ title, content, turn: ++turns });
}

export function closePanel(): void {
  if (opened.get() && hasOwnStep() && !isSteppingBack) {
    isSteppingBack = true;
    history.back();
  }
  opened.set(null);
}

// Any move in the history leaves the panel behind, as does a new address.
addEventListener('popstate', () => {
  const wasOpenedMeanwhile = isSteppingBack && opened.get() !== null;
  isSteppingBack = false;
  if (wasOpenedMeanwhile) history.pushState('panel', '');
  else opened.set(null);
});

export const useIsOpen = (): boolean => opened.use() !== null;

export function useIsCovered(): boolean {
  const [isOpen, isSmall] = [useIsOpen(), isPhone.use()];
  return isOpen && isSmall;
}

function keepFocusIn(panel: HTMLElement, event: KeyboardEvent): void {
  const stops = [...panel.querySelectorAll<HTMLElement>('button, input, select, a, summary, [tabindex="0"]')];
  const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
  const active = document.activeElement;
  if (active !== last && isInPanel(active) && !(event.shiftKey && active === panel)) return;
  event.preventDefault();
  first?.focus();
}

/** The panel narrows the view, and must not hide the cell that opened it. */
function keepInSight(cell: Element): void {
  const grid = cell.closest('.grid');
  const hidden = grid ? cell.getBoundingClientRect().right - grid.getBoundingClientRect().right : 0;
  if (hidden > 0) grid!.scrollLeft += hidden + cell.clientWidth;
}

export function Panel() {
  const [shown, isModal] = [opened.use(), useIsCovered()];
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!shown) return;
    panel.current!.scrollTop = 0;
    panel.current!.focus();
    const cell = opener?.closest('.grid td');
    if (!cell || isModal) return;
    cell.toggleAttribute('data-open', true);
    // A grid takes a frame to find its stops at the new width.
    requestAnimationFrame(() => requestAnimationFrame(() => keepInSight(cell)));
    return () => cell.removeAttribute('data-open');
  }, [shown]);
  useLayoutEffect(() => {
    const isFocusLost = document.activeElement === document.body || isInPanel(document.activeElement);
    // The view takes focus only once it is no longer inert.
    if (!shown && isFocusLost) queueMicrotask(() => opener?.focus({ preventScroll: true }));
  }, [shown]);
  useEvent('keydown', (event) => {
    if (!shown) return;
    if (event.key === 'Tab' && isModal) keepFocusIn(panel.current!, event);
    if (event.key !== 'Escape') return;
    if (isTyping(event) && isInPanel(event.target as Element)) panel.current!.focus();
    else closePanel();
  });
  const modal = isModal ? ({ role: 'dialog', 'aria-modal': true } as const) : {};
  return (
    <section
      id="evidence"
      ref={panel}
      tabIndex={-1}
      hidden={!shown}
      aria-label={shown?.title}
      role="complementary"
      {...modal}
    >
      {shown && (
        <div key={shown.turn}>
          <div class="bar top">
            <h2 class="title">{shown.title}</h2>
            <button onClick={closePanel}>
              {say('close')}
              <kbd>Esc</kbd>
            </button>
          </div>
          {shown.content}
        </div>
      )}
    </section>
  );
}

export const Part = ({ title, children }: { title: string; children: ComponentChildren }) => (
  <>
    <h3>{title}</h3>
    {children}
  </>
);
