description: "One row per run and tier: calls, tokens, time and cost."
columns:
  run_id:
    description: The run's id.
  kind:
    description: report, discovery, ingest or question.
  source:
    description: What the run worked on.
  report_id:
    description: The report that the run read.
  signal:
    description: clean, partial_fallback, full_fallback or failed.
  started_at:
    description: When the run began.
  tier:
    description: layout, or what the model was called for.
  calls:
    description: Calls sent to a model.
  input_tokens:
    description: Tokens sent.
  output_tokens:
    description: Tokens received.
  images:
    description: Page images sent.
  cost_usd:
    description: The cost in US dollars, at the configured prices.
  latency_ms:
    description: Time spent, in milliseconds.
