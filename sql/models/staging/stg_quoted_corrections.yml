description: The decisions about commitments and ratings that are not undone.
