// The measures that several steps must agree on. Each file names its own others at its top.
// Here and there, a length is in ems unless its name says otherwise, and a RATIO is of one size to another.

/** Letters that are further apart are in different words. */
export const WORD_GAP = 0.11;
/** The widest space that is set between the groups of a number. */
export const WIDEST_NUMBER_SPACE = 0.45;
/** How far baselines may differ within one line. */
export const SAME_LINE = 0.25;
/** The same for a line of headers or labels, which are set more freely. */
export const SAME_TABLE_LINE = 0.3;
/** The same for the cells of one row of numbers. */
export const SAME_ROW = 0.4;
/** Baselines that are nearer than this are not those of two lines of a paragraph. */
export const MIN_LEADING = 0.6;
/** Text that starts this near the edge of a table's labels is a label, not a header. */
export const LABEL_INDENT = 2;
/** Type under this is a smaller size, as a footnote mark's is. */
export const SMALLER_TYPE_RATIO = 0.86;
/** A heading outranks one that it is this much larger than. */
export const HIGHER_HEADING_RATIO = 1.04;
/** Text must pass the fold of a spread by this much on both sides to run across it. */
export const FOLD_SLACK_POINTS = 8;
