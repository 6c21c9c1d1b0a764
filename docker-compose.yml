# See docs/deployment.md. The secrets come from .env.
name: kvartal

x-shared: &shared
  INNGEST_EVENT_KEY: ${INNGEST_EVENT_KEY:?set it in .env}
  INNGEST_SIGNING_KEY: ${INNGEST_SIGNING_KEY:?set it in .env}
  # A proxy cannot reach the containers.
  NO_PROXY: app,inngest,${NO_PROXY:-},${no_proxy:-}

services:
  postgres:
    image: pgvector/pgvector:0.8.6-pg17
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
    image: redis:7.4.2-alpine
    command: redis-server --appendonly yes
    restart: unless-stopped
    volumes:
      - redis:/data

  inngest:
    image: inngest/inngest:v1.49.0
    command: inngest start
    restart: unless-stopped
    environment:
      <<: *shared
      INNGEST_POSTGRES_URI: postgres://kvartal:${POSTGRES_PASSWORD}@postgres/inngest?sslmode=disable
      INNGEST_REDIS_URI: redis://redis:6379
    ports:
      - 127.0.0.1:8288:8288
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_started }

  # Further workers, with no port of their own: docker compose up --scale worker=2
  worker: &app
    build: .
    scale: 0
    networks:
      default: { aliases: [app] }
    env_file: .env
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      <<: *shared
      DATABASE_URL: postgres://kvartal:${POSTGRES_PASSWORD}@postgres/kvartal
      INNGEST_BASE_URL: http://inngest:8288
      KVARTAL_API_TOKEN: ${KVARTAL_API_TOKEN:?set it in .env}
      KVARTAL_ALLOWED_HOSTS: app,${KVARTAL_ALLOWED_HOSTS:-}
      INNGEST_SERVE_ORIGIN: http://app:3000
      # These describe the container, whatever .env says of the host.
      KVARTAL_HOST: 0.0.0.0
      KVARTAL_PORT: 3000
      KVARTAL_DATA_DIR: /tmp/kvartal
    depends_on:
      postgres: { condition: service_healthy }

  app:
    <<: *app
    scale: 1
    ports:
      - 127.0.0.1:3000:3000

configs:
  inngest-database:
    content: create database inngest;
  bi-role:
    file: deploy/bi-role.sql

volumes:
  postgres:
  redis:
