description: What the reports give for each figure of the group, whatever has been decided about it.
