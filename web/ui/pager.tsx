// A long list, a page at a time. The page's number is kept in the address.
import { useLayoutEffect } from 'preact/hooks';
import { change, place, remember } from '../place.js';
import { say } from '../words.js';
import type { Options } from './controls.js';
import { Picker } from './pickers.js';

const ROWS = 50;

const pageNumber = (typed = ''): number => (/^[1-9]\d{0,5}$/.test(typed) ? Number(typed) : 1);

/** What to ask the API for. */
export const usePaging = (parameter = 'page') => ({
  limit: ROWS,
  offset: (pageNumber(place.use().params[parameter]) - 1) * ROWS,
});

export function Pager({ total, parameter = 'page' }: { total: number; parameter?: string }) {
  const [page, last] = [pageNumber(place.use().params[parameter]), Math.max(1, Math.ceil(total / ROWS))];
  // A removal or a decision may have emptied the last page.
  useLayoutEffect(() => {
    if (page > last) remember({ [parameter]: String(last) });
  }, [page, last]);
  if (last === 1) return null;
  const options: Options = Array.from({ length: last }, (_, at) => [
    String(at + 1),
    `${at * ROWS + 1}–${Math.min(total, (at + 1) * ROWS)} ${say('of')} ${total}`,
  ]);
  return (
    <div class="bar end">
      <button disabled={page <= 1} onClick={() => change({ [parameter]: String(page - 1) })}>
        {say('previous_page')}
      </button>
      <Picker name={parameter} label={say('rows_shown')} options={options} fallback="1" />
      <button disabled={page >= last} onClick={() => change({ [parameter]: String(page + 1) })}>
        {say('next_page')}
      </button>
    </div>
  );
}
