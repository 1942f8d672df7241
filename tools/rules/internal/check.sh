#!/usr/bin/env bash
# The test of plcert_check_test.
#
# Usage: check.sh CHECKER CERT
set -euo pipefail
checker=$PWD/$1 certificate=$2

"$checker" "$certificate"

if grep -Eq '"claim" *: *"unproved-c"' <(head -n 1 "$certificate"); then
  echo "$certificate is for C, and proves nothing." >&2
  exit 1
fi

# The checker also confirms a proof that something is wrong.
if ! grep -Eq '"claim" *: *"(same-behaviour|same-diagram|implements|net-of-charts|nonblocking|holds)"' <(head -n 1 "$certificate"); then
  echo "$certificate is valid, but it is a refutation." >&2
  exit 1
fi
