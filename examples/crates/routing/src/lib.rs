use geo::{distance, Point};

pub const BLANK_ROUTE_SHEET: &str = r#"
// TODO: list today's stops under "Route"
"#;

/// Orders stops by always driving to the nearest one.
// TODO(#17): follow with a 2-opt pass, as long routes cross themselves
pub fn plan(mut here: Point, mut stops: Vec<Point>) -> Vec<Point> {
    let mut route = Vec::new();
    while !stops.is_empty() {
        // HACK: sorting on every step is fine only while a van has under 200 stops
        stops.sort_by(|a, b| distance(here, *b).total_cmp(&distance(here, *a)));
        here = stops.pop().unwrap();
        route.push(here);
    }
    route
}
