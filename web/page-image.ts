import { fileUrl } from './api.js';
import { fill, h, problem } from './dom.js';
import { say } from './words.js';

// The server renders at 120 dpi.
const PIXELS_PER_POINT = 120 / 72;

/** A report page with a figure highlighted and scrolled into view. A click zooms. */
export function pageImage(fileId: string, page: number, box?: number[] | null, className = ''): HTMLElement {
  const frame = h(
    'div',
    { class: `page ${className}`, tabindex: 0 },
    h('p', { class: 'notice' }, say('drawing_the_page')),
  );
  const image = h<HTMLImageElement>('img', { alt: `${say('page_title')} ${page}` });
  const centre = () => {
    const scale = (PIXELS_PER_POINT * image.clientWidth) / image.naturalWidth;
    if (box) frame.scrollTo(box[2]! * scale - frame.clientWidth * 0.8, box[1]! * scale - frame.clientHeight / 2);
  };
  image.addEventListener('click', () => {
    frame.classList.toggle('zoomed');
    centre();
  });
  image.addEventListener('load', () => {
    URL.revokeObjectURL(image.src);
    // A page too wide to read when it fits the frame starts zoomed in.
    frame.classList.toggle('zoomed', Boolean(box) && frame.clientWidth < image.naturalWidth * 0.33);
    fill(frame, image);
    centre();
  });
  fileUrl(`/files/${fileId}/pages/${page}`, { box: box?.join() }).then(
    (url) => (image.src = url),
    (error: unknown) => fill(frame, problem(error)),
  );
  return frame;
}
