description: The figures that reports print for class D and preference shares, and among them their numbers.
