description: Each column of the template with the printed rows that lead to its grand totals, signed by their effect on those, and whether they add up.
