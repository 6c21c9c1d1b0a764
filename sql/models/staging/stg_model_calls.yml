description: One row per call to a model.
