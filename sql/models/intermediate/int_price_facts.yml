description: A row for each imported price, and for each measure of valuation, in the shape of all_facts.
