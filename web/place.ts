// The page's address: a view and its parameters, after the hash.
import { queryOf } from './api.js';
import { shared } from './state.js';

export type Params = Record<string, string | undefined>;

function read(): { view: string; params: Params } {
  const [view = '', query] = location.hash.slice(1).split('?');
  return { view: view || 'peers', params: Object.fromEntries(new URLSearchParams(query)) };
}

export const place = shared(read());
addEventListener('hashchange', () => place.set(read()));

export const linkTo = (view: string, params: Params = {}): string => `#${view}?${queryOf(params)}`;

/** A link to this view with some parameters changed. */
export const linkWith = (params: Params): string => linkTo(read().view, { ...read().params, ...params });

export function change(params: Params): void {
  // The open panel's step gives way, or Back would stop at it for nothing.
  if (history.state === 'panel') location.replace(linkWith(params));
  else location.hash = linkWith(params);
  place.set(read());
}

/** Changes the address without adding a step for Back. */
export function remember(params: Params): void {
  history.replaceState(history.state, '', linkWith(params));
  place.set(read());
}
