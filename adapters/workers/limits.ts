/** What one file may ask of a worker. */
export interface Limits {
  pages: number;
  pixels: number;
  expandedBytes: number;
}
