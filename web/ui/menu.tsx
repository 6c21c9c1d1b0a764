import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { useEvent } from '../state.js';

/** A button that folds out some controls. The arrow keys move between them and press none. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const menu = useRef<HTMLDetailsElement>(null);
  useEvent('click', ({ target }) => {
    if (!menu.current!.contains(target as Node)) menu.current!.open = false;
  });
  function onKeyDown(event: KeyboardEvent): void {
    const stops = [...menu.current!.querySelectorAll<HTMLElement>('summary, button, input')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      menu.current!.open = true;
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    } else if (event.key === 'Escape' && menu.current!.open) {
      event.stopPropagation();
      menu.current!.open = false;
      stops[0]!.focus();
    }
  }
  return (
    <details class="menu" ref={menu} onKeyDown={onKeyDown}>
      <summary>{label}</summary>
      <div>{children}</div>
    </details>
  );
}
