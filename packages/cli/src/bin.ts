#!/usr/bin/env node
const args = process.argv.slice(2);

// The hook runs on every commit, so it does without the argument parser and the other commands.
const isHook = args[0] === 'staged' && !args.some((arg) => arg.startsWith('-'));

void (isHook ? import('./hook-main') : import('./main'))
  .then(({ main }) => main(args))
  .then((status) => (process.exitCode = status));
