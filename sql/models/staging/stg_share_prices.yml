description: Imported closing prices.
