# See docs/deployment.md. The secrets come from .env.
name: kvartal

x-inngest-keys: &inngest-keys
  INNGEST_EVENT_KEY: ${INNGEST_EVENT_KEY:?set it in .env}
  INNGEST_SIGNING_KEY: ${INNGEST_SIGNING_KEY:?set it in .env}

services:
  postgres:
    image: pgvector/pgvector:pg17
    command: postgres -c max_connections=300
    restart: unless-stopped
    shm_size: 512mb
    environment:
      POSTGRES_USER: kvartal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      BI_PASSWORD: ${BI_PASSWORD:?set it in .env}
    configs:
      - { source: inngest-database, target: /docker-entrypoint-initdb.d/1-inngest.sql }
      - { source: bi-role, target: /docker-entrypoint-initdb.d/2-bi-role.sql }
    volumes:
      - postgres:/var/lib/postgresql/data
    ports:
      - 127.0.0.1:5432:5432
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U kvartal
      interval: 5s
      retries: 20

  redis:
    image: redis:7-alpine
    command: redis-server --appendonly yes
    restart: unless-stopped
    volumes:
      - redis:/data

  inngest:
    image: inngest/inngest
    command: inngest start --sdk-url http://app:3000/api/inngest --poll-interval 60
    restart: unless-stopped
    environment:
      <<: *inngest-keys
      INNGEST_POSTGRES_URI: postgres://kvartal:${POSTGRES_PASSWORD}@postgres/inngest?sslmode=disable
      INNGEST_REDIS_URI: redis://redis:6379
    ports:
      - 127.0.0.1:8288:8288
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_started }

  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      <<: *inngest-keys
      DATABASE_URL: postgres://kvartal:${POSTGRES_PASSWORD}@postgres/kvartal
      INNGEST_BASE_URL: http://inngest:8288
      KVARTAL_API_TOKEN: ${KVARTAL_API_TOKEN:?set it in .env}
      KVARTAL_ALLOWED_HOSTS: app,${KVARTAL_ALLOWED_HOSTS:-}
      OPENAI_API_KEY: ${OPENAI_API_KEY:-}
      LANGFUSE_PUBLIC_KEY: ${LANGFUSE_PUBLIC_KEY:-}
      LANGFUSE_SECRET_KEY: ${LANGFUSE_SECRET_KEY:-}
      LANGFUSE_BASE_URL: ${LANGFUSE_BASE_URL:-}
    # A range, so that each worker gets a port of its own.
    ports:
      - 127.0.0.1:3000-3007:3000
    depends_on:
      postgres: { condition: service_healthy }

configs:
  inngest-database:
    content: create database inngest;
  bi-role:
    file: deploy/bi-role.sql

volumes:
  postgres:
  redis:
