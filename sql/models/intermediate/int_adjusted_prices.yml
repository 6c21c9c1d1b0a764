description: One row per company and day with a price, also on today's number of shares. On a period's last day, the price that
  the report prints comes before an imported one.
