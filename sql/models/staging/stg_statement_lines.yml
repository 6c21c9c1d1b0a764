description: The cells of the group's proved statements.
