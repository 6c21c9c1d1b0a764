description: Each line of the template with the totals on both sides of it, and whether it is shown and summed.
