description: A row for each measure of credit_profile, in the shape of all_facts.
