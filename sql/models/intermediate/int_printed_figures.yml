description: One row per accepted figure in a report whose company is known, but for the comparatives of a rival row.
