description: One row per company, period, basis and line of the template for income statements and balance sheets. It is worked out when it is read, so filter by company_id.
columns:
  company:
    description: The company's name.
  company_id:
    description: The company's stable key.
  statement:
    description: income or balance.
  period_end:
    description: The last day of the column's period.
  basis:
    description: quarter, ytd, r12 or instant.
  months:
    description: The length of a flow's period. Null in a balance sheet.
  position:
    description: The line's place in the template.
  line:
    description: The line's key.
  role:
    description: line, detail (a part of a line), other (what a section's lines leave) or total.
  detail_of:
    description: The line that a detail is a part of.
  metric:
    description: The metric that the line shows. Null for other.
  name:
    description: The line's name in English.
  name_sv:
    description: The line's name in Swedish.
  section:
    description: The section's name in English.
  section_sv:
    description: The section's name in Swedish.
  value:
    description: The amount in base units, with the sign of its effect on the total. Null where it was not found, which is not nil.
  currency:
    description: The currency of the statement.
  origin:
    description: reported, comparative, derived or corrected.
  is_summed:
    description: The amount is added into the totals below it. A detail is, only where its line is empty.
  is_proved:
    description: The statement's printed rows add up to its grand totals in this column. If not, every other is null.
  printed_rows:
    description: The amounts behind the line, each with label, value, report_id, page and box. One with a line in place of a page is what other gives up to that line.
  flags:
    description: The doubts about the line's figure, or about those that other is worked out from.
  fact_id:
    description: The id of the metric's fact.
  report_id:
    description: The SHA-256 of the PDF that prints the statement.
  column_origin:
    description: reported (the report's own period) or comparative.
  scale:
    description: What the statement's printed amounts were multiplied by.
  decimals:
    description: How many decimals they are printed with.
