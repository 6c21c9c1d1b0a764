description: Wholes that a proved statement prints only in parts, such as long and short debt.
