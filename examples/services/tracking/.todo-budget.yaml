max: 4
block_tags: [HACK]
