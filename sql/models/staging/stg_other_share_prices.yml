description: Imported closing prices of class D and preference shares.
