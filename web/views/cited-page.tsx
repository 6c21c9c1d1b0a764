import { get } from '../api.js';
import { PageImage } from '../panel/page-image.js';
import { place } from '../place.js';
import { useData } from '../state.js';
import { Loaded } from '../ui/loaded.js';

/** Where a link in a note leads: a report's page, with the cited place marked. */
export function CitedPageView() {
  const { id = '', page, box } = place.use().params;
  return (
    <Loaded from={useData(() => get<{ name: string }>(`/files/${encodeURIComponent(id)}`), [id])}>
      {({ name }) => (
        <>
          <h1>{name}</h1>
          <PageImage report_id={id} page={Number(page) || 1} box={box?.split(',').map(Number)} isTall />
        </>
      )}
    </Loaded>
  );
}
