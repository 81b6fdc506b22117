# A cluster on one machine. Fill in .env, then: docker compose up --build --detach
name: lokaltreu

x-settings: &settings
  LOKALTREU_PUBLIC_URL: https://${LOKALTREU_DOMAIN:?}
  LOKALTREU_REGISTRATION: open
  LOKALTREU_TRUSTED_PROXY: 172.28.17.2
  LOKALTREU_DATABASE_URL: postgresql://lokaltreu:${DATABASE_PASSWORD:?}@postgres/lokaltreu
  LOKALTREU_REDIS_URL: redis://:${REDIS_PASSWORD:?}@redis
  LOKALTREU_SEAL_KEY: ${LOKALTREU_SEAL_KEY:?}
  LOKALTREU_STORAGE_URL: ${LOKALTREU_STORAGE_URL:?}
  LOKALTREU_BACKUP_PASSPHRASE: ${LOKALTREU_BACKUP_PASSPHRASE:?}
  LOKALTREU_SMTP_URL: ${LOKALTREU_SMTP_URL:-}
  LOKALTREU_MAIL_FROM: ${LOKALTREU_MAIL_FROM:-}
  LOKALTREU_METRICS_HOST: 0.0.0.0
  LOKALTREU_METRICS_PORT: "9417"
  LOKALTREU_LOG_FORMAT: json
  LOKALTREU_QUIET: "true"

x-service: &service
  restart: unless-stopped
  logging:
    driver: local

x-server: &server
  <<: *service
  build:
    context: ../..
    dockerfile: server/deploy/Dockerfile
  environment:
    <<: *settings
    LOKALTREU_ROLE: api
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_started
  stop_grace_period: 1m
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  api1:
    <<: *server
    volumes: ["api1:/data"]

  api2:
    <<: *server
    volumes: ["api2:/data"]

  worker:
    <<: *server
    environment:
      <<: *settings
      LOKALTREU_ROLE: worker
    # It holds the ends of the audit log's chains.
    volumes: ["worker:/data"]

  postgres:
    <<: *service
    image: postgres:15
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_ADMIN_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --data-checksums
    configs:
      - source: database
        target: /docker-entrypoint-initdb.d/lokaltreu.sql
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 256m
    healthcheck:
      # Over TCP, which stays closed while the database is being made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      start_period: 1m

  redis:
    <<: *service
    image: redis:7
    # Nothing in it needs to last.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?}"]

  proxy:
    <<: *service
    image: caddy:2
    environment:
      LOKALTREU_DOMAIN: ${LOKALTREU_DOMAIN:?}
    ports: ["80:80", "443:443"]
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "caddy:/data"]
    networks:
      default:
        ipv4_address: 172.28.17.2

  prometheus:
    <<: *service
    image: prom/prometheus:v2.53.0
    # The objective looks back 30 days.
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=35d
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus

configs:
  database:
    content: |
      CREATE ROLE lokaltreu LOGIN CREATEROLE PASSWORD '${DATABASE_PASSWORD:?}';
      CREATE DATABASE lokaltreu OWNER lokaltreu;

networks:
  default:
    ipam:
      config:
        # The range keeps the proxy's address, which the servers trust, from going to another container.
        - subnet: 172.28.17.0/24
          ip_range: 172.28.17.128/25

volumes:
  api1:
  api2:
  worker:
  postgres:
  caddy:
  prometheus:
