package tracking

import "context"

const latestScan = `
SELECT depot FROM scans /* TODO: rows are marked so by the sorting office */
WHERE parcel = $1 ORDER BY time DESC LIMIT 1`

type Querier interface {
	QueryString(ctx context.Context, query string, args ...any) (string, error)
}

// Locate names the depot that last scanned a parcel.
func Locate(db Querier, parcel string) (string, error) {
	// TODO(#58): take the request's context, so that a closed page cancels the query
	ctx := context.TODO()
	// FIXME: an unknown parcel looks the same as a database outage
	return db.QueryString(ctx, latestScan, parcel)
}
