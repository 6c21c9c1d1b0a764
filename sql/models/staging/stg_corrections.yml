description: One row per decision by an analyst, undone or not.
