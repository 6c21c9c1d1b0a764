/** The words of the panel for a commitment or a rating. */
export const quoted = {
  lower_limit: 'At least',
  upper_limit: 'At most',
  rating_given: 'Rating',
  outlook_given: 'Outlook',
  outlook_none: 'No outlook',
  do_reject: 'Reject',
  is_rejected: 'Rejected',
  open_outcome: 'Show the outcome',
  error_bad_limits: 'Give at least one limit, and no lower limit above the upper one.',
  error_limit_currency: 'Give the limits in {currency}.',
};
