"""Prints the parcels that missed their promised day."""

import csv
import sys

HEADING = "# TODO: call these customers"

print(HEADING)
for row in csv.DictReader(sys.stdin):
    # TODO: leave out public holidays
    if row["delivered"] > row["promised"]:
        print(row["parcel"])
