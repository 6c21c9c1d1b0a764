# The English words of a sentence in which a report explains a change. en.yml explains the signs.

# What joins a change to its cause.
cause_link:
  words: [attributable|due to, explained|driven|caused by, result|effect of]
  matches: [The decrease is mainly due to sales]
  not: [The loan falls due in May]

cause_change:
  words: [increas*|decreas*|declin*|rose|fell|grew|growth|rise|fall|higher|lower]
  matches: [The increase]
  not: [The value]

# The change is a part's, an associate's or one that is still to come.
cause_elsewhere:
  words: [like-for-like|comparable|segment|region|associate*|parent|expected|would|will, joint venture*]
  matches: [in the comparable portfolio]
  not: [in the portfolio]

cause_of_property_value:
  words: ['value of (the) (investment) properties', value of the property portfolio, property value]
  matches: [The value of the properties]
  not: [The value of derivatives]

cause_of_rental_income:
  words: [rental income|revenue*, '^income|revenue|revenues amounted|increased|decreased|rose|fell']
  matches: [Rental income rose]
  not: [Interest income rose]

cause_of_income_from_property_management:
  words: [income|profit from property management]
  matches: [Profit from property management fell]
  not: [Profit before tax fell]

cause_of_occupancy_rate:
  words: [occupancy]
  matches: [The occupancy rate]
  not: [The interest rate]

cause_of_ltv:
  words: [loan-to-value|ltv]
  matches: [The loan-to-value ratio]
  not: [The equity ratio]

# A sentence that begins with the change itself.
cause_refers_back:
  words: ['^the|this increase|decrease|decline|rise|fall|growth (in) (value) is|was|can']
  matches: [The increase is]
  not: [The increase in costs is]
