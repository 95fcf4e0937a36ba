// The entry of a worker thread: takes a job, helps with it, and posts what it found.
import { parentPort } from 'node:worker_threads';
import { createScanner } from '@todo-check/scanner';
import { createDiskScanner, type DiskJob } from './disk-job';

async function help(job: DiskJob): Promise<void> {
  const disk = await createDiskScanner(job, createScanner(job.settings));
  while (disk.scanBatch() > 0);
  // Parsing JSON is quicker than cloning the same objects.
  parentPort?.postMessage(JSON.stringify(disk.scans));
}

type Message = Omit<DiskJob, 'paths' | 'ids'> & Record<'paths' | 'ids', string>;

parentPort?.once('message', ({ paths, ids, ...rest }: Message) => {
  void help({ ...rest, paths: paths.split('\0'), ids: ids.split(',') });
});
