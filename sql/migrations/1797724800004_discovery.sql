-- Up Migration

-- Pages and feeds with their validators, for conditional requests.
create table raw.web_pages (
    url text primary key,
    final_url text not null,
    etag text,
    last_modified text,
    body text not null
);

create table raw.discovery_rejections (
    company_id text not null references raw.companies,
    target text not null,
    url text not null,
    method text not null,
    reason text not null,
    -- The file is not worth downloading again soon.
    is_lasting boolean not null,
    rejected_at timestamptz not null default now(),
    primary key (company_id, target, url)
);

-- When each method last looked for a target: a quarter such as 2025Q3, or "latest".
create table raw.discovery_attempts (
    company_id text not null references raw.companies,
    target text not null,
    method text not null,
    attempted_at timestamptz not null default now(),
    primary key (company_id, target, method)
);

-- Inngest forgets an event after a day, so the database remembers which reports have been announced.
create table raw.announcements (
    file_id text primary key,
    run_id text not null,
    announced_at timestamptz not null default now()
);
