description: One row per series, period and basis. A series is a printed row, followed from report to report. It is worked out when it is read, so filter by company_id.
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  series_id:
    description: The series' key within the company. It comes from its earliest row, so it may change when an earlier report is loaded.
  table_title:
    description: The table's title, as last printed.
  section:
    description: The name of its columns and its sub-heading, as last printed.
  label:
    description: The row's label, as last printed.
  printed_label:
    description: The label in the report that gives this figure.
  metric:
    description: The metric that the series is, if it has been named.
  period_end:
    description: The last day of the period.
  quarter:
    description: The calendar quarter that the period ends in.
  basis:
    description: quarter, ytd or r12 as its column is headed, or instant for a balance or a column that is headed by a day.
  months:
    description: The length of the period. Null for an instant.
  value:
    description: The figure in base units, with the sign that it is printed with.
  unit:
    description: money, money_per_share, percent, multiple, count, sqm, years or other.
  currency:
    description: The currency of an amount.
  origin:
    description: reported, comparative, corrected, or derived for a quarter that is the difference of two years to date.
  proof:
    description: arithmetic for a cell in a statement's sum that holds, and otherwise single.
  flags:
    description: Its doubts, in English.
  report_id:
    description: The SHA-256 of the PDF.
  page:
    description: The PDF page, counted from 1. Null for a derived quarter.
  box:
    description: Left, top, right and bottom of the printed number, in points from the top left of the page.
  printed:
    description: The number as printed.
  comparative_value:
    description: What the same report prints for a year earlier.
  scope:
    description: group, parent, or other for a segment, an associate or a forecast.
  position:
    description: The row's place in the latest report that prints it.
  fact_id:
    description: The company, period, series and basis, joined by slashes.
