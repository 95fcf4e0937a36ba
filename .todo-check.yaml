# yaml-language-server: $schema=./dist/config.schema.json

exclude:
  # A monorepo of its own, with its own config.
  - examples/**
  - packages/*/test/cases/**
  - packages/*/test/fixtures/**

check:
  block_tags: [BUG]

workspace:
  defaults:
    max: 0
