-- Up Migration

-- A first take that is owed to a webhook, or has been sent. It outlives its report, so that a period is announced once.
create table raw.webhook_deliveries (
    id uuid primary key,
    -- A digest of the URL, which is a secret.
    webhook text not null,
    company_id text not null,
    period_end date not null,
    state text not null default 'pending' check (state in ('pending', 'sent', 'refused')),
    last_status integer,
    -- While one sender is at work on it, no other is.
    claimed_until timestamptz,
    created_at timestamptz not null default clock_timestamp(),
    unique (webhook, company_id, period_end)
);
