description: The standing decisions about members for which the reports now give another figure.
materialized: table
grain: [correction_id]
indexes:
  - [company_id]
