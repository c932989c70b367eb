# Two nodes behind nginx, on http://127.0.0.1:8080. docs/operations.md says what to put in .env.
name: tillwright

x-node: &node
  build: .
  init: true
  restart: unless-stopped
  # A node gives its jobs 20 seconds to finish, and then its requests.
  stop_grace_period: 50s
  env_file: .env
  environment:
    NODE_ENV: production
    HOST: 0.0.0.0
    PORT: "4000"
    DATABASE_URL: postgres://tillwright:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/tillwright
    REDIS_URL: redis://redis:6379
    TILLWRIGHT_TRUSTED_PROXIES: uniquelocal
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_started

services:
  node1: *node
  node2: *node

  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      node1:
        condition: service_healthy
      node2:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: tillwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume listens on its socket alone.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "tillwright"]
      interval: 2s
      retries: 30

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    # Nothing in it needs to last. When it is full, cached answers go before the longer-lived rate counts.
    command: ["redis-server", "--save", "", "--maxmemory", "256mb", "--maxmemory-policy", "volatile-ttl"]

volumes:
  postgres:
