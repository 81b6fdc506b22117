global:
  scrape_interval: 15s
  evaluation_interval: 1m

rule_files:
  - alerts.yml

# Alerts reach nobody until an Alertmanager is named here.
alerting:
  alertmanagers:
    - static_configs:
        - targets: []

scrape_configs:
  - job_name: lokaltreu
    static_configs:
      - targets: ["api1:9417", "api2:9417", "worker:9417"]
