description: The rows of metric_facts, in the shape of all_facts.
