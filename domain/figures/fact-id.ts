// What tells one fact from another.

/** The key of a group's figure, in the mart and among the corrections. */
export const SLOT_COLUMNS = ['company_id', 'period_end', 'metric', 'basis'] as const;
