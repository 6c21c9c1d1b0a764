description: One row per report and agency, as it was read.
