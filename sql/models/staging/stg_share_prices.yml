description: Imported closing prices of the ordinary share. An A share's stands in on a day that has no other.
