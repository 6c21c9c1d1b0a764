description: Each price beside the figures that it meets, as the inputs of the seeds' formulas. `worth_of` has them in the price's
  currency, at the rate of its day. A withheld price has none.
