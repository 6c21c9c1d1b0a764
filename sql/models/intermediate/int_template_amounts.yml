description: One row per column and line of the template, with the amount from the statement's rows, from elsewhere in the report or from a person.
