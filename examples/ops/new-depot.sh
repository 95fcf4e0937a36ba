#!/bin/sh
set -eu

# XXX: overwrites the file if the depot exists
cat > "depot-$1.conf" <<CONF
name = $1
# TODO: fill in the opening hours
CONF
