#!/bin/sh
# Times `warnchain cap check` beside `xmllint --schema` on the same files, and prints the ratio.
# Usage: benches/cap.sh CAP-1.2-SCHEMA [ALERT…]     It needs hyperfine, xmllint and a release build.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
schema=$1
shift
[ $# -gt 0 ] || set -- "$root/fixtures/cap/flood.xml" "$root/fixtures/cap/faulty.xml"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
count=0
while [ $count -lt 4000 ]; do
    for alert in "$@"; do
        count=$((count + 1))
        cp "$alert" "$scratch/$count.xml"
    done
done
hyperfine --warmup 2 --ignore-failure \
    -n warnchain "'$root/target/release/warnchain' cap check --json '$scratch'/*.xml" \
    -n "warnchain, one thread" "RAYON_NUM_THREADS=1 '$root/target/release/warnchain' cap check --json '$scratch'/*.xml" \
    -n xmllint "xmllint --noout --schema '$schema' '$scratch'/*.xml"
