import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { getFile } from '../api.js';
import { Problem } from '../ui/controls.js';
import { say } from '../words.js';
import { openPanel } from './panel.js';

export interface Spot {
  report_id: string;
  page: number;
  box?: number[] | null;
}

// The server renders at 120 dpi.
const PIXELS_PER_POINT = 120 / 72;
// Scales of the rendered picture.
const [SMALLEST_READABLE, READABLE, LARGEST, STEP] = [0.38, 0.72, 2.5, 1.35];
/** How far across the frame a highlighted figure stands. */
const ACROSS = 0.9;
const NARROW_FRAME = 420;

/** A page opens so that a figure's label is in sight too, unless that is too small to read, as it is on a phone. */
function firstScale(fitting: number, natural: number, box: Spot['box']): number {
  const withLabel = box ? (fitting * ACROSS) / (box[2]! * PIXELS_PER_POINT) : fitting / natural;
  return withLabel < SMALLEST_READABLE || fitting < NARROW_FRAME ? READABLE : Math.min(withLabel, READABLE);
}

function usePicture({ report_id, page, box }: Spot) {
  const [picture, setPicture] = useState<{ url?: string; error?: unknown }>({});
  useLayoutEffect(() => {
    let [url, isLatest] = ['', true];
    getFile(`/files/${encodeURIComponent(report_id)}/pages/${page}`, { box: box?.join() }).then(
      (file) => isLatest && setPicture({ url: (url = URL.createObjectURL(file)) }),
      (error: unknown) => isLatest && setPicture({ error }),
    );
    return () => {
      isLatest = false;
      URL.revokeObjectURL(url);
    };
  }, [report_id, page, box?.join()]);
  return picture;
}

/** A report page with a figure highlighted and scrolled into view. A click, the buttons and the keys + and − zoom. */
export function PageImage({ isTall = false, ...spot }: Spot & { isTall?: boolean }) {
  const { url, error } = usePicture(spot);
  const [frame, image] = [useRef<HTMLDivElement>(null), useRef<HTMLImageElement>(null)];
  /** No width means that it fits the frame. */
  const [view, setView] = useState<{ width?: number }>({});
  const widths = () => ({ fitting: frame.current!.clientWidth, natural: image.current?.naturalWidth ?? 0 });

  function zoom(factor: number): void {
    const { fitting, natural } = widths();
    const width = Math.min((view.width ?? fitting) * factor, natural * LARGEST);
    setView(width > fitting + 1 ? { width } : {});
  }
  function start(): void {
    const { fitting, natural } = widths();
    const width = natural * firstScale(fitting, natural, spot.box);
    setView(width > fitting + 1 ? { width } : {});
  }
  function onKeyDown(event: KeyboardEvent): void {
    const factor = { '+': STEP, '=': STEP, '-': 1 / STEP, '0': 0 }[event.key];
    if (factor !== undefined && !event.ctrlKey && !event.metaKey) zoom(factor);
  }
  useLayoutEffect(() => {
    const [around, picture] = [frame.current!, image.current];
    if (!spot.box || !picture?.naturalWidth) return;
    const scale = (PIXELS_PER_POINT * picture.clientWidth) / picture.naturalWidth;
    around.scrollTo(spot.box[2]! * scale - around.clientWidth * ACROSS, spot.box[1]! * scale - around.clientHeight / 2);
  }, [view]);

  const name = `${say('page_title')} ${spot.page}`;
  return (
    <div class="picture" onKeyDown={onKeyDown}>
      <div
        ref={frame}
        class={`page ${isTall ? 'tall' : ''} ${view.width ? 'zoomed' : ''}`}
        tabIndex={0}
        role="group"
        aria-label={name}
      >
        {url ? (
          <img
            ref={image}
            src={url}
            alt={name}
            style={{ width: view.width ? `${view.width}px` : '100%' }}
            onLoad={start}
            onClick={() => zoom(view.width ? 0 : STEP ** 2)}
          />
        ) : error ? (
          <Problem error={error} />
        ) : (
          <p class="notice">{say('drawing_the_page')}</p>
        )}
      </div>
      <div class="zoom">
        <button aria-label={say('zoom_out')} onClick={() => zoom(1 / STEP)}>
          −
        </button>
        <button aria-label={say('zoom_in')} onClick={() => zoom(STEP)}>
          +
        </button>
      </div>
    </div>
  );
}

/** Opens a page of a document, as for a citation. */
export const showPage = (name: string, report_id: string, page: number, box?: number[] | null): void =>
  openPanel(`${name}, ${say('page')} ${page}`, <PageImage {...{ report_id, page, box }} isTall />);
