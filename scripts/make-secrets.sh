#!/bin/sh
# Writes the secrets that docker-compose.yml asks for to `.env` in the current folder.
set -eu

if [ -e .env ]; then
  echo "There is a .env already. It is left as it is: Postgres keeps the password of its first start." >&2
  exit 1
fi

umask 077
for name in POSTGRES_PASSWORD REDIS_PASSWORD AUTH_SECRET INTERLEAVE_METRICS_TOKEN; do
  # Hexadecimal needs no escaping in a URL.
  echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')"
done >.env
echo "Wrote .env. Keep a copy with your backups."
