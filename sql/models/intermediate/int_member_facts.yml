description: The rows of breakdown_facts, in the shape of all_facts.
