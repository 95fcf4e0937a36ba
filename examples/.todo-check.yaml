check:
  max: 20
  block_tags: [BUG]

workspace:
  defaults:
    max: 2
  packages:
    ops: { path: ops, max: 3 }
    routing: { max: 4, max_per_tag: { HACK: 1 } }
