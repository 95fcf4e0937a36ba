/**
 * A read-only set of files: the working tree, the index, a commit, or a generator's tree.
 * Paths are relative to the root, with `/`. Nothing below a `node_modules` folder is listed.
 */
export interface Snapshot {
  /** The regular files in a folder and below it (by default all), in no fixed order. */
  list(folder?: string): Promise<readonly SnapshotFile[]>;
  /** The paths of the files with this name, in any folder, sorted. Far cheaper than `list`. */
  find(name: string): Promise<readonly string[]>;
  /** A file's content, or `undefined` if it has none. Reads started together go in one batch. */
  read(path: string): Promise<Uint8Array | undefined>;
}

export interface SnapshotFile {
  readonly path: string;
  /** Its git blob id, where git knows one. */
  readonly id: string | undefined;
}
