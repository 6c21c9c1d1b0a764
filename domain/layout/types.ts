/** Left, top, right and bottom, in points from the top left. */
export type Box = [number, number, number, number];

/** Text on one baseline, in the frame where it reads left to right. */
export interface Run {
  text: string;
  left: number;
  right: number;
  base: number;
  size: number;
  font: string;
  /** A raised footnote mark that followed the text. */
  mark?: string;
}

/** Words that stand close together on a line. */
export interface TableCell extends Run {
  words: Run[];
  kind: 'text' | 'number' | 'filler';
}

export interface Printed {
  text: string;
  box: Box;
}

export interface TableRow {
  label: string;
  /** The lines without numbers that last stood above this row. */
  heading: string;
  firstUnderHeading: boolean;
  mark?: string;
  /** The printed words, where the reader has given the row a label of its own. */
  printedAs?: string;
  /** One entry a column; null where it is blank. */
  cells: (Printed | null)[];
}

export interface TableColumn {
  header: string;
  left: number;
  right: number;
}

export interface Table {
  box: Box;
  /** The text above the labels, beside the column headers. */
  corner: string;
  /** The headings directly on top of it, one a line. */
  title: string;
  /** The headings that the table stands under, nearest first. */
  headings: string[];
  columns: TableColumn[];
  rows: TableRow[];
}

/** A table whose rows are time buckets. Its numbers stand in the page's other tables or blocks too. */
export interface Ladder extends Table {
  /** Each header where it is printed, since one may span several columns. */
  headerCells: TableColumn[];
}

/** A paragraph, heading or caption. */
export interface Block extends Printed {
  size: number;
  font?: string;
  lines: number;
  /** It goes on from the end of the column or page before. */
  continues?: boolean;
  isHeading: boolean;
  /** A page header, footer or navigation link. */
  isRunning?: boolean;
  headings: string[];
  /** Where the words that hold digits stand: their offset in `text`, and their box. */
  figures: [number, Box][];
}

/** Words that stand close together on a line, before any table or paragraph has taken them. */
export interface Snippet extends Printed {
  size: number;
}

/** The size of a page as it is shown, and the quarter turns clockwise by which its text lies. */
export interface PageFrame {
  number: number;
  width: number;
  height: number;
  turn: number;
  /** Points to one of the layout's units, where the page is not measured in points. Its size is in those units. */
  zoom?: number;
}

export interface PageLayout extends PageFrame {
  textSource: 'pdf' | 'ocr' | 'none';
  /** Its fonts do not say what their digits are. */
  hidesNumbers?: boolean;
  bodySize: number;
  tables: Table[];
  ladders?: Ladder[];
  /** Kept where a page may have a table of targets, whose cells hold signs and words that `tables` leaves out. */
  snippets?: Snippet[];
  blocks: Block[];
}

export interface DocumentLayout {
  pages: PageLayout[];
}
