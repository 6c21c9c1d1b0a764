description: What the reports give for each member of a breakdown, whatever has been decided about it.
