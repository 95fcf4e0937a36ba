# Lower this as items are paid off: `todo-check tighten` does it for you.
max: 3
max_per_tag: { FIXME: 1 }
