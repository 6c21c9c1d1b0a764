/** Raise when a change to adapters/pdf, domain/layout or OCR alters layouts, so that stored PDFs are parsed again. */
export const LAYOUT_VERSION = 16;

/** Raise when a change to domain/reader alters results, so that stored reports are read again. */
export const READER_VERSION = 22;
