// What an import of prices or rates does, as the command line, the API and the page tell it.

/** The stored prices of one share that a file gives otherwise. */
export interface Replaced {
  company: string;
  share_class: string;
  prices: number;
  from: string;
  to: string;
}

export interface PriceImport {
  prices: number;
  companies: string[];
  /** The names that are no known company's share. */
  skipped: string[];
  /** The shares among those stored that are not a company's ordinary one. */
  other_classes: string[];
  replaced: Replaced[];
  /** What undoes it. Null when nothing was changed. */
  import_id: string | null;
}

export interface RateImport {
  days: number;
  from: string;
  to: string;
  /** How many stored days it gives another rate. */
  replaced: number;
  import_id: string | null;
}

/** A row of raw.imports. It counts prices, or days of rates. */
export interface Import {
  id: string;
  kind: 'prices' | 'price_removal' | 'rates';
  source: string;
  added: number;
  replaced: number;
  created_at: string;
  undone_at: string | null;
}

/** The rates that are stored. */
export interface StoredRates {
  days: number;
  from: string | null;
  to: string | null;
  /** Those of the last day. */
  currencies: string[];
}
