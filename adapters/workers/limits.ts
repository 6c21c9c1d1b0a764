/** What one file may ask of a worker. */
export interface Limits {
  pages: number;
  /** On one page. */
  glyphs?: number;
  pixels: number;
  expandedBytes: number;
}
