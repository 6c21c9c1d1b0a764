description: One row per company, period, metric or series, basis and source. An estimate is never a fact, and enters no other mart.
grain: [company_id, period_end, metric, basis, source]
tested: on_demand
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  period_end:
    description: The last day of the period.
  quarter:
    description: The calendar quarter that the period ends in.
  metric:
    description: A metric's key, or the series_id of a printed row.
  basis:
    description: quarter, ytd or r12, or instant for a balance.
  source:
    description: Whose estimate it is, such as consensus. What stood in an updated workbook has the source model.
  value:
    description: The estimate in base units, with the sign that the reports give the figure.
  currency:
    description: The currency of an amount, if it is known.
  made_on:
    description: The day that the estimate was made, or else stored.
  label:
    description: The row's name in the file that it came from.
