description: One row per report and agency, with the company's long-term credit rating.
materialized: table
grain: [company_id, rating_id]
columns:
  company:
    description: The company's name.
  company_id:
    description: The company's stable key.
  period_end:
    description: The last day of the report's period.
  report_id:
    description: The SHA-256 of the PDF.
  page:
    description: The quote's PDF page, counted from 1.
  box:
    description: Left, top, right and bottom of the quote, in points from the top left of the page.
  agency:
    description: moodys, sp, fitch, scope or ncr.
  rating:
    description: On the agency's own scale, as Baa2 or BBB-.
  outlook:
    description: stable, positive or negative, if the report says.
  quote:
    description: The report's own words.
  previous_rating:
    description: What the report says that it was changed from, or else the agency's last rating in an earlier report.
  rating_id:
    description: Made of the report and the agency. A decision is made by it.
  status:
    description: raised, lowered or unchanged against previous_rating, and new where no earlier rating is known.
  previous_outlook:
    description: The outlook of the agency's last rating in an earlier report.
  origin:
    description: reported, or corrected once an analyst has confirmed or changed it.
  quarter:
    description: The calendar quarter that the report's period ends in, as 2025Q3.
  is_preferred:
    description: False where a better edition of the same period has such rows too.
unit_tests:
  - name: a rating is held against what the report says, or else against the last one
    every_row: { company_id: a, agency: sp }
    given:
      stg_companies: [{}]
      int_ratings:
        - { rating_id: first, period_end: 2025-03-31, rating: BBB-, outlook: negative }
        - { rating_id: cut, period_end: 2025-06-30, rating: BB+ }
        - { rating_id: rejected, period_end: 2025-09-30, rating: AAA, action: not_reported }
        - { rating_id: kept, period_end: 2025-12-31, rating: BB+ }
        - { rating_id: said, period_end: 2025-12-31, agency: moodys, rating: Baa3, previous_rating: Ba1 }
    expect:
      - { rating_id: first, status: new }
      - { rating_id: cut, status: lowered, previous_rating: BBB-, previous_outlook: negative }
      - { rating_id: kept, status: unchanged, previous_rating: BB+ }
      - { rating_id: said, status: raised, previous_rating: Ba1 }
