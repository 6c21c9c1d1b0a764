description: The printed cells of breakdowns, each with the key that its member keeps over time.
