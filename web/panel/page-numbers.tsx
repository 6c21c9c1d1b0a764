// The printed numbers of a page, as buttons over its picture.
import type { PageNumber } from '../../domain/reader/printed-numbers.js';
import { get } from '../api.js';
import { useData } from '../state.js';
import { dotted } from '../words.js';

export type ClickedNumber = PageNumber & { report_id: string; page: number };

interface Props {
  report_id: string;
  page: number;
  /** The page's width and height, in points. */
  size: [number, number];
  onNumber: (clicked: ClickedNumber) => void;
}

export function PageNumbers({ report_id, page, size: [width, height], onNumber }: Props) {
  const { data: numbers = [] } = useData(() => get<PageNumber[]>(`/reports/${report_id}/pages/${page}/numbers`));
  const share = (part: number, whole: number) => `${(100 * part) / whole}%`;
  return (
    <>
      {numbers.map((number) => {
        const [left, top, right, bottom] = number.box;
        const name = `${dotted(number.label, number.header)}: ${number.printed}`;
        const style = {
          left: share(left, width),
          top: share(top, height),
          width: share(right - left, width),
          height: share(bottom - top, height),
        };
        // Hundreds of stops would bury the panel's other controls.
        return (
          <button
            class="printed-number"
            tabIndex={-1}
            title={name}
            aria-label={name}
            style={style}
            onClick={() => onNumber({ ...number, report_id, page })}
          />
        );
      })}
    </>
  );
}
