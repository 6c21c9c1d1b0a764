description: The decision that stands for each corrected member of a breakdown.
