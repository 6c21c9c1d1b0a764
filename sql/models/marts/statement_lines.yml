description: One row per report, group statement, printed row and column. A first quarter has a row for each of its two bases.
columns:
  company:
    description: The company's name.
  company_id:
    description: The company's stable key.
  report_id:
    description: The SHA-256 of the PDF.
  statement:
    description: income, balance or cash_flow.
  position:
    description: The row's place in its statement, counted from 1.
  label:
    description: The label as printed. Empty for a total that has none.
  period_end:
    description: The last day of the column's period.
  basis:
    description: quarter, ytd, r12 or instant.
  origin:
    description: reported (the report's own period) or comparative.
  value:
    description: The figure in base units, with the sign that it is printed with.
  currency:
    description: The currency of an amount. Null for counts and ratios.
  is_total:
    description: The row sums others.
  is_proved:
    description: The cell is in a sum that holds.
  metric:
    description: The metric that the row is, if any.
  part_of:
    description: The metric that this row and others add up to, such as long and short debt.
  page:
    description: The PDF page, counted from 1.
  box:
    description: Left, top, right and bottom of the printed number, in points from the top left of the page.
  unit:
    description: money, money_per_share, percent, count or other.
  section:
    description: The label of the total that the row is part of. Null for a row that is in no sum.
  section_position:
    description: That total's position, since two totals may share a label.
  sign:
    description: -1 where that total subtracts the row, as a cost that is printed without its minus. Otherwise 1.
  heading:
    description: The sub-headings that stand just above the row, outermost first, joined by "›".
  scale:
    description: What the printed number was multiplied by, so that it is value / scale.
  decimals:
    description: How many decimals the number is printed with.
  months:
    description: The length of a flow's period. Null in a balance sheet.
