# Run `sh scripts/make-secrets.sh` once, then `docker compose up --build --detach`. See docs/deploying.md.
name: interleave

x-unprivileged: &unprivileged
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  networks: [backend]
  restart: unless-stopped
  logging:
    driver: local

x-interleave: &interleave
  <<: *unprivileged
  build: .
  init: true
  stop_grace_period: 30s
  depends_on:
    migrate: { condition: service_completed_successfully }
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-health: &health
  test: [CMD, interleave, health]
  interval: 30s
  timeout: 10s
  retries: 3
  start_period: 60s

x-database: &database
  DATABASE_URL: postgresql://interleave:${POSTGRES_PASSWORD:?run scripts/make-secrets.sh}@postgres:5432/interleave
  INTERLEAVE_LOG_LEVEL: ${INTERLEAVE_LOG_LEVEL:-}

x-grading: &grading
  <<: *database
  REDIS_URL: redis://:${REDIS_PASSWORD:?run scripts/make-secrets.sh}@redis:6379
  INTERLEAVE_SANDBOX: ${INTERLEAVE_SANDBOX:-}
  INTERLEAVE_GRADE_SECONDS: ${INTERLEAVE_GRADE_SECONDS:-}
  INTERLEAVE_GRADE_MEGABYTES: ${INTERLEAVE_GRADE_MEGABYTES:-}

services:
  postgres:
    <<: *unprivileged
    image: postgres:18-trixie
    user: postgres
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: interleave
      POSTGRES_DB: interleave
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run scripts/make-secrets.sh}
    # From version 18 on, the image's volume is here and not in `data` below it.
    volumes: ["postgres:/var/lib/postgresql"]
    tmpfs: ["/var/run/postgresql:mode=1777", /tmp]
    shm_size: 256mb
    stop_grace_period: 90s
    healthcheck:
      # Over TCP, as the server that the image runs while it makes the database listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, interleave]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 60s

  # It keeps nothing on disk: Postgres is the record, and workers refill the queue from it.
  redis:
    <<: *unprivileged
    image: redis:8
    user: redis
    command:
      - redis-server
      - --port
      - "6379"
      - --save
      - ""
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?run scripts/make-secrets.sh}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run scripts/make-secrets.sh}
    healthcheck:
      test: [CMD-SHELL, "redis-cli -p 6379 ping | grep -q PONG"]
      interval: 5s
      timeout: 5s
      retries: 5

  migrate:
    <<: *interleave
    command: [migrate]
    environment: *database
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *interleave
    command: [web]
    environment:
      <<: *grading
      PORT: "3000"
      INTERLEAVE_HOST: 0.0.0.0
      INTERLEAVE_URL: ${INTERLEAVE_URL:-http://127.0.0.1:${INTERLEAVE_PORT:-3000}}
      AUTH_SECRET: ${AUTH_SECRET:?run scripts/make-secrets.sh}
      INTERLEAVE_PROXIES: ${INTERLEAVE_PROXIES:-}
      INTERLEAVE_RATE_FACTOR: ${INTERLEAVE_RATE_FACTOR:-}
      INTERLEAVE_METRICS_TOKEN: ${INTERLEAVE_METRICS_TOKEN:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_NAME: ${OIDC_NAME:-}
      OIDC_TRUSTED_DOMAINS: ${OIDC_TRUSTED_DOMAINS:-}
      SMTP_URL: ${SMTP_URL:-}
      SMTP_FROM: ${SMTP_FROM:-}
    networks: [backend, outside]
    ports: ["${INTERLEAVE_BIND:-127.0.0.1}:${INTERLEAVE_PORT:-3000}:3000"]
    tmpfs: ["/app/.next/cache:uid=1000,gid=1000", /tmp]
    healthcheck: *health

  worker:
    <<: *interleave
    command: [worker]
    environment:
      <<: *grading
      INTERLEAVE_HEALTH_PORT: "3001"
    deploy:
      replicas: ${INTERLEAVE_WORKERS:-2}
    healthcheck: *health

networks:
  # Has no route out, so neither has a worker.
  backend:
    internal: true
  outside:

volumes:
  postgres:
