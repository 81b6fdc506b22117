#!/usr/bin/env bash
# try-service.sh DEB EMPTY_FOLDER: runs "install-service" twice on a throwaway copy of this machine that has no network.
# It needs root. Pebble stands in for Let's Encrypt, and a few lines below for systemd.
set -euo pipefail
domain=karte.example

enter_throwaway_machine() {
  mount -t tmpfs scratch "$2"
  mkdir "$2"/{changes,work,root}
  mount -t overlay machine -o "lowerdir=/,upperdir=$2/changes,workdir=$2/work" "$2/root"
  mount -t proc proc "$2/root/proc"
  mount --rbind /dev "$2/root/dev"
  mount -t tmpfs shm "$2/root/dev/shm"
  mkdir -p "$2/root/trial" "$2/root/run/systemd/system"
  cp "$1" "$2/root/trial/lokaltreu.deb"
  cp "$0" "$2/root/trial/try-service.sh"
  ip link set lo up
  exec chroot "$2/root" /trial/try-service.sh --inside
}

start_pebble() {
  echo "127.0.0.1 localhost $domain" >/etc/hosts
  openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=Pebble -addext subjectAltName=IP:127.0.0.1 \
    -keyout key.pem -out cert.pem 2>/dev/null
  echo '{"pebble": {"listenAddress": "127.0.0.1:14000", "managementListenAddress": "127.0.0.1:15000",
    "certificate": "cert.pem", "privateKey": "key.pem", "httpPort": 80, "tlsPort": 1}}' >pebble.json
  PEBBLE_VA_NOSLEEP=1 PEBBLE_WFE_NONCEREJECT=0 pebble -config pebble.json >pebble.log 2>&1 &
  curl -fsS --retry 20 --retry-connrefused --retry-delay 1 --cacert cert.pem -o root.pem https://127.0.0.1:15000/roots/0
  keytool -importcert -noprompt -file root.pem -keystore roots.p12 -storepass for-a-trial
  mkdir -p /etc/lokaltreu
  printf '%s\n' LOKALTREU_ACME_DIRECTORY=https://127.0.0.1:14000/dir LOKALTREU_ACME_CA=/trial/cert.pem >/etc/lokaltreu/env
}

# Starts what the unit says: as its user, with its settings and its one capability.
restart_unit() {
  local unit=/etc/systemd/system/lokaltreu.service user folder
  setting() { sed -n "s/^$1=//p" "$unit"; }
  if [[ -f /trial/pid ]]; then
    kill "$(cat /trial/pid)"
    while [[ -e /proc/$(cat /trial/pid)/exe ]]; do sleep 0.2; done
  fi
  user=$(setting User)
  for folder in $(setting StateDirectory); do
    install -d -m "$(setting StateDirectoryMode)" -o "$user" "/var/lib/$folder"
  done
  set -a
  # shellcheck disable=SC1090
  . "$(setting EnvironmentFile)"
  # shellcheck disable=SC2046
  env -u JAVA_TOOL_OPTIONS HOME="/var/lib/$user" setpriv --reuid "$user" --regid "$user" --clear-groups --no-new-privs \
    --inh-caps +net_bind_service --ambient-caps +net_bind_service $(setting ExecStart) >>/trial/journal 2>&1 </dev/null &
  echo $! >/trial/pid
}

install_twice() {
  cd /trial
  trap 'cat /trial/journal' EXIT
  dpkg --install --force-depends lokaltreu.deb >/dev/null
  start_pebble
  ln -s /trial/try-service.sh systemctl
  export PATH=/trial:$PATH
  export JAVA_TOOL_OPTIONS="-Djavax.net.ssl.trustStore=/trial/roots.p12 -Djavax.net.ssl.trustStorePassword=for-a-trial"
  # shellcheck disable=SC2016
  lokaltreu install-service "$domain" --operator 'Müller "$Söhne" GmbH'
  systemd-analyze verify /etc/systemd/system/lokaltreu.service
  lokaltreu install-service "$domain"
  curl -fsS --cacert root.pem "https://$domain/v1/service"
}

unset http_proxy https_proxy HTTP_PROXY HTTPS_PROXY
case $1 in
  daemon-reload | enable) ;;
  restart) restart_unit ;;
  --in-namespaces) enter_throwaway_machine "$2" "$3" ;;
  --inside) install_twice ;;
  *) exec unshare --mount --net --pid --ipc --fork --kill-child "$0" --in-namespaces "$@" ;;
esac
