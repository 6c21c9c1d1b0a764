description: Each price beside the figures that it meets, and the measures. A figure in another currency is converted at the rate of
  the price's day.
