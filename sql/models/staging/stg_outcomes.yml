description: One row per report and metric that was sought in it.
