# Each alert fires in one case and stays quiet in another.
rule_files:
  - alerts.yml

tests:
  - name: 2 % of claims fail for 20 minutes
    interval: 1m
    input_series:
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+980x30
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="503"}'
        values: 0+20x20 400x10
    alert_rule_test:
      - alertname: BudgetBurnsFast
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: page, route: POST /v1/stamps/claim }
            exp_annotations: { summary: "2 % of the month's error budget went in an hour." }
      - { alertname: BudgetBurnsFast, eval_time: 26m, exp_alerts: [] }

  - name: 1 % of redemptions fail
    interval: 1m
    input_series:
      - series: 'http_server_requests_seconds_count{route="POST /v1/rewards/redeem", status="200"}'
        values: 0+990x30
      - series: 'http_server_requests_seconds_count{route="POST /v1/rewards/redeem", status="500"}'
        values: 0+10x30
    alert_rule_test:
      - { alertname: BudgetBurnsFast, eval_time: 30m, exp_alerts: [] }
      - alertname: BudgetBurnsSteadily
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: page, route: POST /v1/rewards/redeem }
            exp_annotations: { summary: "5 % of the month's error budget went in six hours." }

  - name: 0.2 % of claims fail
    interval: 1m
    input_series:
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+998x70
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="500"}'
        values: 0+2x70
    alert_rule_test:
      - { alertname: BudgetBurnsSteadily, eval_time: 70m, exp_alerts: [] }
      - alertname: BudgetBurnsSlowly
        eval_time: 70m
        exp_alerts:
          - exp_labels: { severity: ticket, route: POST /v1/stamps/claim }
            exp_annotations: { summary: "10 % of the month's error budget went in three days." }
      - alertname: ObjectiveMissed
        eval_time: 70m
        exp_alerts:
          - exp_labels: { severity: ticket, route: POST /v1/stamps/claim }
            exp_annotations: { summary: "Fewer than 99.9 % were answered over 30 days." }

  - name: 0.05 % fail, and neither refusals nor other routes count
    interval: 1m
    input_series:
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+1899x70
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="429"}'
        values: 0+100x70
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="500"}'
        values: 0+1x70
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/tokens", status="503"}'
        values: 0+500x70
    alert_rule_test:
      - { alertname: BudgetBurnsSlowly, eval_time: 70m, exp_alerts: [] }
      - { alertname: ObjectiveMissed, eval_time: 70m, exp_alerts: [] }

  - name: invalid and reused codes add up
    interval: 1m
    input_series:
      - series: 'rate_token_invalid_total'
        values: 0+4x10
      - series: 'rate_token_reuse_total'
        values: 0+4x10
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+20x10
    alert_rule_test:
      - alertname: FailedScansSpike
        eval_time: 10m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "Many codes are invalid or reused; see the runbook on replays." }

  - name: as many on a busy day
    interval: 1m
    input_series:
      - series: 'rate_token_invalid_total'
        values: 0+4x10
      - series: 'rate_token_reuse_total'
        values: 0+4x10
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+200x10
    alert_rule_test:
      - { alertname: FailedScansSpike, eval_time: 10m, exp_alerts: [] }

  - name: a few on a quiet day
    interval: 1m
    input_series:
      - series: 'rate_token_invalid_total'
        values: 0+1x10
      - series: 'rate_token_reuse_total'
        values: 0+1x10
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+2x10
    alert_rule_test:
      - { alertname: FailedScansSpike, eval_time: 10m, exp_alerts: [] }

  - name: one mail is stuck, and the worker has stopped
    interval: 1m
    input_series:
      - series: 'queue_mail_backlog'
        values: 1x30
      - series: 'queue_mail_oldest_seconds'
        values: 0+60x30
      - series: 'queue_jobs_overdue_seconds'
        values: 0+60x30
    alert_rule_test:
      - { alertname: MailBacklog, eval_time: 20m, exp_alerts: [] }
      - alertname: MailBacklog
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: "Mail is not leaving the outbox." }
      - { alertname: JobBacklog, eval_time: 8m, exp_alerts: [] }
      - alertname: JobBacklog
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "No worker runs the jobs, which include seals and backups." }

  - name: mail piles up
    interval: 1m
    input_series:
      - series: 'queue_mail_backlog'
        values: 150x15
      - series: 'queue_mail_oldest_seconds'
        values: 60x15
    alert_rule_test:
      - alertname: MailBacklog
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: "Mail is not leaving the outbox." }

  - name: a short gap, then a long one
    interval: 1m
    input_series:
      - series: 'up{job="lokaltreu"}'
        values: 1 0 1 1 0 0 0 0
      - series: 'database_up'
        values: 1 0 1 1 0 0 0 0
      - series: 'redis_up'
        values: 1 0 1 1 0 0 0 0
    alert_rule_test:
      - { alertname: ServerAway, eval_time: 1m, exp_alerts: [] }
      - alertname: ServerAway
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: page, job: lokaltreu }
            exp_annotations: { summary: "A server does not answer Prometheus." }
      - { alertname: DatabaseAway, eval_time: 1m, exp_alerts: [] }
      - alertname: DatabaseAway
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "A server cannot reach PostgreSQL." }
      - { alertname: RedisAway, eval_time: 1m, exp_alerts: [] }
      - alertname: RedisAway
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "A server cannot reach Redis, and issues no stamp codes." }

  - name: a clock falls behind
    interval: 1m
    input_series:
      - series: 'database_clock_drift_seconds'
        values: -1x10 -3x10
    alert_rule_test:
      - { alertname: ClockDrift, eval_time: 10m, exp_alerts: [] }
      - alertname: ClockDrift
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: "A server's clock differs from the database's." }

  - name: stamps follow the last backup
    interval: 1m
    input_series:
      - series: 'backup_age_seconds'
        values: 0+60x40
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 0+1x40
    alert_rule_test:
      - { alertname: BackupStale, eval_time: 14m, exp_alerts: [] }
      - alertname: BackupStale
        eval_time: 40m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "A restore would lose more than 15 minutes." }

  - name: nothing changes for a day
    interval: 1m
    input_series:
      - series: 'backup_age_seconds'
        values: 87000+60x60
      - series: 'http_server_requests_seconds_count{route="POST /v1/stamps/claim", status="200"}'
        values: 7x60
    alert_rule_test:
      - { alertname: BackupStale, eval_time: 45m, exp_alerts: [] }
      - alertname: BackupStale
        eval_time: 60m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "A restore would lose more than 15 minutes." }

  - name: one try fails, then all do
    interval: 1m
    input_series:
      - series: 'backup_failing'
        values: 0 1 0 0 1x10
    alert_rule_test:
      - { alertname: BackupFailing, eval_time: 1m, exp_alerts: [] }
      - alertname: BackupFailing
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "Backups fail; the worker's log says why." }

  - name: the first backup comes late
    interval: 1m
    input_series:
      - series: 'backup_age_seconds'
        values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN 0+60x5
      - series: 'database_up'
        values: 1x40
    alert_rule_test:
      - alertname: BackupMissing
        eval_time: 31m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "There has been no backup yet." }
      - { alertname: BackupMissing, eval_time: 35m, exp_alerts: [] }
