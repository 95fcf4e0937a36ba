// Nx runs this as a runtime input: its daemon builds no new graph when a file it cannot see changes.
import { openProject } from '@todo-check/core';
import { digestUnseen } from './inference/digest';
import { siteOf } from './site';

void openProject()
  .then((project) => digestUnseen(siteOf(project, process.cwd())))
  // The check will report the fault. Until then, nothing in the cache may answer for it.
  .catch(() => `failed at ${Date.now()}`)
  .then((digest) => console.log(digest));
