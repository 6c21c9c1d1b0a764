description: Each price with the measures whose seeds stand in the valuation, their inputs, and why any is missing.
