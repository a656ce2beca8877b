# The team server. Settings come from .env beside this file; see docs/operations.md.
name: team-fmea

x-fmea: &fmea
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  env_file: .env
  environment:
    DATABASE_URL: postgresql://fmea@postgres:5432/fmea
    PGPASSWORD: ${POSTGRES_PASSWORD:?Put a password in .env, such as one from openssl rand -hex 32}
    REDIS_URL: redis://redis:6379/0
    FMEA_SECRET_KEY: ${FMEA_SECRET_KEY:?Put a key in .env, such as one from openssl rand -hex 32}
    FMEA_BASE_URL: ${FMEA_BASE_URL:-http://localhost:8000}
    FMEA_LOG_LEVEL: ${FMEA_LOG_LEVEL:-info}
    # A proxy on this machine arrives from Docker's own network.
    FMEA_TRUSTED_PROXIES: ${FMEA_TRUSTED_PROXIES:-172.16.0.0/12}
  volumes:
    - files:/data
  logging:
    driver: local

x-background: &background
  <<: *fmea
  depends_on:
    web: {condition: service_healthy}  # which has migrated the database
  healthcheck:
    test: [CMD-SHELL, "find /tmp/heartbeat -mmin -1 | grep -q ."]
    interval: 30s
    start_period: 1m

services:
  web:
    <<: *fmea
    command: [fmea, serve, --host, 0.0.0.0, --port, "8000", --processes, "${WEB_PROCESSES:-2}"]
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      test: [CMD, curl, --fail, --silent, --noproxy, "*", "http://127.0.0.1:8000/healthz"]
      interval: 10s
      start_period: 5m

  worker:
    <<: *background
    command: [fmea, worker, --concurrency, "${WORKER_PROCESSES:-2}", --heartbeat-file, /tmp/heartbeat]
    stop_grace_period: 2m  # to finish a report

  scheduler:
    <<: *background
    command: [fmea, scheduler, --heartbeat-file, /tmp/heartbeat]

  postgres:
    image: postgres:15
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: fmea
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a password in .env, such as one from openssl rand -hex 32}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, fmea]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7
    restart: unless-stopped
    # It only wakes other processes, so it keeps nothing on disk.
    command: [redis-server, --port, "6379", --save, "", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

volumes:
  database:
  files:
