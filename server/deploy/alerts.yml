# After a change: promtool test rules alerts.test.yml
groups:
  # 99.9 % of claims and of redemptions over 30 days get no 5xx.
  - name: objective
    rules:
      - record: route:errors:ratio5m
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[5m]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[5m]))
      - record: route:errors:ratio30m
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[30m]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[30m]))
      - record: route:errors:ratio1h
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[1h]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[1h]))
      - record: route:errors:ratio6h
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[6h]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[6h]))
      - record: route:errors:ratio3d
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[3d]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[3d]))
      - record: route:errors:ratio30d
        expr: |
          sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"5.."}[30d]))
          / sum by (route) (rate(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[30d]))
      # In each pair, the short window ends the alert soon after the errors.
      - alert: BudgetBurnsFast
        expr: route:errors:ratio1h > 14.4 * 0.001 and route:errors:ratio5m > 14.4 * 0.001
        for: 2m
        labels: { severity: page }
        annotations: { summary: "2 % of the month's error budget went in an hour." }
      - alert: BudgetBurnsSteadily
        expr: route:errors:ratio6h > 6 * 0.001 and route:errors:ratio30m > 6 * 0.001
        for: 15m
        labels: { severity: page }
        annotations: { summary: "5 % of the month's error budget went in six hours." }
      - alert: BudgetBurnsSlowly
        expr: route:errors:ratio3d > 0.001 and route:errors:ratio6h > 0.001
        for: 1h
        labels: { severity: ticket }
        annotations: { summary: "10 % of the month's error budget went in three days." }
      - alert: ObjectiveMissed
        expr: route:errors:ratio30d > 0.001
        labels: { severity: ticket }
        annotations: { summary: "Fewer than 99.9 % were answered over 30 days." }

  - name: service
    rules:
      - record: cluster:failed_scans:increase5m
        expr: sum(increase(rate_token_invalid_total[5m])) + sum(increase(rate_token_reuse_total[5m]))
      - alert: FailedScansSpike
        expr: |
          cluster:failed_scans:increase5m > 25
          and cluster:failed_scans:increase5m > 0.2 * sum(increase(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem"}[5m]))
        for: 2m
        labels: { severity: page }
        annotations: { summary: "Many codes are invalid or reused; see the runbook on replays." }
      - alert: MailBacklog
        expr: max(queue_mail_backlog) > 100 or max(queue_mail_oldest_seconds) > 900
        for: 10m
        labels: { severity: ticket }
        annotations: { summary: "Mail is not leaving the outbox." }
      - alert: JobBacklog
        expr: max(queue_jobs_overdue_seconds) > 300
        for: 5m
        labels: { severity: page }
        annotations: { summary: "No worker runs the jobs, which include seals and backups." }
      - alert: ServerAway
        expr: up{job="lokaltreu"} == 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: "A server does not answer Prometheus." }
      - alert: DatabaseAway
        expr: database_up == 0
        for: 1m
        labels: { severity: page }
        annotations: { summary: "A server cannot reach PostgreSQL." }
      - alert: RedisAway
        expr: redis_up == 0
        for: 1m
        labels: { severity: page }
        annotations: { summary: "A server cannot reach Redis, and issues no stamp codes." }
      - alert: ClockDrift
        expr: abs(database_clock_drift_seconds) > 2
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: "A server's clock differs from the database's." }
      # Unchanged data is backed up once a day, so a younger backup is stale only if stamps have followed it.
      - alert: BackupStale
        expr: |
          max(backup_age_seconds) > 25 * 3600
          or max(backup_age_seconds) > 1800 and sum(increase(http_server_requests_seconds_count{route=~"POST /v1/stamps/claim|POST /v1/rewards/redeem", status=~"2.."}[15m] offset 15m)) > 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: "A restore would lose more than 15 minutes." }
      - alert: BackupFailing
        expr: max(backup_failing) == 1
        for: 5m
        labels: { severity: page }
        annotations: { summary: "Backups fail; the worker's log says why." }
      # The age is NaN then, which alone differs from itself.
      - alert: BackupMissing
        expr: count(backup_age_seconds != backup_age_seconds and database_up == 1) > 0
        for: 30m
        labels: { severity: page }
        annotations: { summary: "There has been no backup yet." }
