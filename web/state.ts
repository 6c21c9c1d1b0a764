import { createContext } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A value that several parts of the page share. A component that calls `use` is drawn again when it is set. */
export function shared<T>(value: T) {
  const listeners = new Set<() => void>();
  return {
    get: (): T => value,
    set(next: T): void {
      value = next;
      for (const listener of listeners) listener();
    },
    use(): T {
      const [, setSeen] = useState({ value });
      const drawn = value;
      useLayoutEffect(() => {
        const listener = () => setSeen({ value });
        listeners.add(listener);
        if (drawn !== value) listener();
        return () => void listeners.delete(listener);
      }, []);
      return value;
    },
  };
}

const version = shared(0);

/** Loads everything that is on screen again, after a change on the server. */
export const reload = (): void => version.set(version.get() + 1);

export interface Loading<T> {
  data?: T;
  error?: unknown;
  /** The data answers an earlier request, and the next is on its way. */
  isStale?: boolean;
}

/** True inside a view whose figures answer an earlier request than its controls show. */
export const Stale = createContext(false);

/** Loads data for some inputs. What was loaded last stays on screen meanwhile, so focus and scrolling are kept. */
export function useData<T>(load: () => Promise<T>, inputs: unknown[] = []): Loading<T> {
  const key = JSON.stringify([version.use(), inputs]);
  const [state, setState] = useState<Loading<T> & { key?: string }>({});
  useLayoutEffect(() => {
    let isLatest = true;
    load().then(
      (data) => isLatest && setState({ data, key }),
      (error: unknown) => isLatest && setState({ error, key }),
    );
    return () => void (isLatest = false);
  }, [key]);
  return state.key === key ? state : { data: state.data, isStale: true };
}

/** Runs one piece of work at a time, so that a double click is one click, and keeps its failure. */
export function useAction() {
  const isRunning = useRef(false);
  const [state, setState] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false });
  function run(work: () => Promise<unknown>): void {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    void work()
      .then(
        () => setState({ isBusy: false }),
        (error: unknown) => setState({ isBusy: false, error }),
      )
      .finally(() => (isRunning.current = false));
  }
  return { ...state, run };
}

/** Listens on the window for as long as a component is on screen. */
export function useEvent<Name extends keyof WindowEventMap>(name: Name, handle: (event: WindowEventMap[Name]) => void) {
  const latest = useRef(handle);
  latest.current = handle;
  useLayoutEffect(() => {
    const listener = (event: WindowEventMap[Name]) => latest.current(event);
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  }, [name]);
}

/** Calls back once after a delay, which starts anew when `key` changes. No key, no call. */
export function useTimeout(key: unknown, delayMs: number, callback: () => void): void {
  useEffect(() => {
    const timer = key ? setTimeout(callback, delayMs) : undefined;
    return () => clearTimeout(timer);
  }, [key]);
}

/** True when a key press is meant for a field, or for the browser. */
export const isTyping = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches('input, select, textarea');

/** A ref for a row of links that may scroll sideways. It keeps the current one in sight. */
export function useCurrentInSight<Row extends HTMLElement>(current: unknown) {
  const row = useRef<Row>(null);
  useLayoutEffect(() => {
    const [around, link] = [row.current!, row.current!.querySelector('[aria-current]')];
    if (!link) return;
    const [outer, inner] = [around.getBoundingClientRect(), link.getBoundingClientRect()];
    around.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }, [current]);
  return row;
}
