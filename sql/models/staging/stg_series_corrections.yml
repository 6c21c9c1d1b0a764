description: One row per cell of a printed row that an analyst has settled, with the decision in force.
