description: One row per commitment as it was read, with its id and that of what it is about.
