import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { getFile } from '../api.js';
import { isTyping } from '../state.js';
import { Problem } from '../ui/controls.js';
import { say } from '../words.js';
import { PageBar } from './page-bar.js';
import { type ClickedNumber, PageNumbers } from './page-numbers.js';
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
  const [picture, setPicture] = useState<{ url?: string; of?: string; error?: unknown }>({});
  useLayoutEffect(() => {
    let [url, isLatest] = ['', true];
    getFile(`/files/${encodeURIComponent(report_id)}/pages/${page}`, { box: box?.join() }).then(
      (file) => isLatest && setPicture({ url: (url = URL.createObjectURL(file)), of: `${report_id} ${page}` }),
      (error: unknown) => isLatest && setPicture({ error }),
    );
    return () => {
      isLatest = false;
      URL.revokeObjectURL(url);
    };
  }, [report_id, page, box?.join()]);
  return picture;
}

interface Props extends Spot {
  isTall?: boolean;
  /** When this changes, the reader is taken back to the spot, even if that is the same. */
  request?: unknown;
  /** Makes the printed numbers clickable. */
  onNumber?: (clicked: ClickedNumber) => void;
}

/** A report page with a figure highlighted and scrolled into view. A click, the buttons and the keys + and − zoom. */
export function PageImage({ isTall = false, request, onNumber, ...asked }: Props) {
  const [turnedTo, setPage] = useState<number>();
  useLayoutEffect(() => setPage(undefined), [asked.report_id, asked.page, asked.box?.join(), request]);
  const spot: Spot = turnedTo && turnedTo !== asked.page ? { report_id: asked.report_id, page: turnedTo } : asked;
  const { url, of, error } = usePicture(spot);
  const [loaded, setLoaded] = useState<string>();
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
    setLoaded(url);
    if (!spot.box) frame.current!.scrollTo(0, 0);
    const { fitting, natural } = widths();
    const width = natural * firstScale(fitting, natural, spot.box);
    setView(width > fitting + 1 ? { width } : {});
  }
  function onKeyDown(event: KeyboardEvent): void {
    const factor = { '+': STEP, '=': STEP, '-': 1 / STEP, '0': 0 }[event.key];
    if (factor !== undefined && !isTyping(event)) zoom(factor);
  }
  useLayoutEffect(() => {
    const [around, picture] = [frame.current!, image.current];
    if (!spot.box || !picture?.naturalWidth) return;
    const scale = (PIXELS_PER_POINT * picture.clientWidth) / picture.naturalWidth;
    around.scrollTo(spot.box[2]! * scale - around.clientWidth * ACROSS, spot.box[1]! * scale - around.clientHeight / 2);
  }, [view]);

  const name = `${say('page_title')} ${spot.page}`;
  const size = (picture: HTMLImageElement): [number, number] => [
    picture.naturalWidth / PIXELS_PER_POINT,
    picture.naturalHeight / PIXELS_PER_POINT,
  ];
  // Numbers lie only over their own page, and the last one stays until the next is drawn.
  const isDrawn = loaded === url && of === `${spot.report_id} ${spot.page}`;
  return (
    <div class="picture" onKeyDown={onKeyDown}>
      <div class="page-bar">
        <PageBar fileId={spot.report_id} page={spot.page} turnTo={setPage} />
        <button aria-label={say('zoom_out')} onClick={() => zoom(1 / STEP)}>
          −
        </button>
        <button aria-label={say('zoom_in')} onClick={() => zoom(STEP)}>
          +
        </button>
      </div>
      <div
        ref={frame}
        class={`page ${isTall ? 'tall' : ''} ${view.width ? 'zoomed' : ''}`}
        tabIndex={0}
        role="group"
        aria-label={name}
      >
        {url ? (
          <div class="leaf" style={{ width: view.width ? `${view.width}px` : '100%' }}>
            <img ref={image} src={url} alt={name} onLoad={start} onClick={() => zoom(view.width ? 0 : STEP ** 2)} />
            {onNumber && isDrawn && (
              <PageNumbers
                key={of}
                report_id={spot.report_id}
                page={spot.page}
                size={size(image.current!)}
                onNumber={onNumber}
              />
            )}
          </div>
        ) : error ? (
          <Problem error={error} />
        ) : (
          <p class="notice">{say('drawing_the_page')}</p>
        )}
      </div>
    </div>
  );
}

/** Opens a page of a document, as for a citation. */
export const showPage = (name: string, report_id: string, page: number, box?: number[] | null): void =>
  openPanel(name, <PageImage {...{ report_id, page, box }} isTall />);
