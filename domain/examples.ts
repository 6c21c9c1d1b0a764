/** How much of the fictional examples a store holds. */
export interface ExamplesHeld {
  is_loaded: boolean;
  reports: number;
}

export interface ExamplesRemoved {
  reports: number;
  companies: string[];
  /** Example companies that stay, since the user has listed them or given them reports, prices or estimates. */
  kept: string[];
}
