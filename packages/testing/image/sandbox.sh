# What the launcher does inside a container. Usage: bash /sandbox.sh FUNCTION ARGUMENT...
set -eu

# prepare UID GID DIRECTORY...
# Gives the directories to that account, and prints its name and the multiarch name.
prepare() {
  local uid=$1 gid=$2
  shift 2
  getent group "$gid" >/dev/null || echo "sandbox:x:$gid:" >>/etc/group
  getent passwd "$uid" >/dev/null || echo "sandbox:x:$uid:$gid::$1:/bin/sh" >>/etc/passwd
  mkdir -p "$1"
  chown "$uid:$gid" "$1"
  # Not every engine lets a directory of the host change hands. Those are open to all anyway.
  chown "$uid:$gid" "$@" 2>/dev/null || true
  id -un "$uid"
  basename /usr/lib/"$(uname -m)"-linux-gnu*
}

# write FILE MODE BASE64
write() {
  mkdir -p "${1%/*}"
  base64 -d <<<"$3" >"$1"
  chmod "$2" "$1"
}

# start PORT COMMAND...
# Prints the process ID once the port accepts connections. The port may be empty.
start() {
  local port=$1 log pid
  shift
  log=$(mktemp)
  setsid "$@" </dev/null >"$log" 2>&1 &
  pid=$!
  while [ -n "$port" ] && ! listening "$port"; do
    running "$pid" || { echo "$* exited:"; tail -c 4000 "$log"; exit 1; } >&2
    ((SECONDS < 110)) || { echo "$* did not listen in time:"; tail -c 4000 "$log"; exit 1; } >&2
    sleep 0.025
  done
  echo "$pid"
}

# stop PORT PID
# Kills the process and its descendants, and waits until the port is free.
stop() {
  local family pid
  family=$(freeze "$2")
  kill -KILL $family 2>/dev/null || true
  for pid in $family; do
    while running "$pid"; do sleep 0.005; done
  done
  while [ -n "$1" ] && listening "$1"; do sleep 0.005; done
}

# Stops a process and its descendants, so that none forks unseen, and prints their IDs.
freeze() {
  kill -STOP "$1" 2>/dev/null || return 0
  echo "$1"
  for child in $(grep -ls "^PPid:\s*$1$" /proc/[0-9]*/status | cut -d / -f 3); do freeze "$child"; done
}

running() { grep -qs '^State:\s*[^[:space:]ZX]' "/proc/$1/status"; }

listening() { (: <>"/dev/tcp/127.0.0.1/$1") 2>/dev/null; }

"$@"
