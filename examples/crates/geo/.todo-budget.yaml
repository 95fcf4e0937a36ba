# Everything depends on this crate, so it takes on no debt.
max: 0
