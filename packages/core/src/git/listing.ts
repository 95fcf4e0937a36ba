import { baseName } from '../paths';
import { decodePath, encodePath } from './path-bytes';

export interface Entry {
  /** Relative to the top of the repository. */
  readonly path: string;
  readonly id: string;
  readonly type: 'file' | 'symlink' | 'submodule';
  /** Anything but `normal` means that git does not vouch for the working file. */
  readonly state: 'normal' | 'assume-unchanged' | 'skip-worktree' | 'intent-to-add' | 'unmerged';
  /** Changes whenever git records the working file anew; 0 where that is not known. */
  readonly stamp: number;
}

/** The entries of the index or of a commit. */
export interface Listing {
  get(path: string): Entry | undefined;
  /** `prefix` is a folder with its last slash, or empty. */
  under(prefix: string): Entry[];
  named(name: string): Entry[];
}

/** Records sorted by path, each path a range of one buffer. */
export interface Records {
  readonly bytes: Buffer;
  readonly starts: ArrayLike<number>;
  readonly ends: ArrayLike<number>;
  readonly toEntry: (index: number, path: string) => Entry;
}

const SLASH = 0x2f;

export function typeOfMode(mode: number): Entry['type'] {
  const type = mode & 0o170000;
  return type === 0o100000 ? 'file' : type === 0o120000 ? 'symlink' : 'submodule';
}

/** Entries are made only when asked for: a hook needs a handful out of a hundred thousand. */
export function createListing({ bytes, starts, ends, toEntry }: Records): Listing {
  const count = starts.length;
  const entryAt = (index: number): Entry =>
    toEntry(index, decodePath(bytes.toString('latin1', starts[index], ends[index])));
  const compare = (index: number, path: Buffer): number =>
    bytes.compare(path, 0, path.length, starts[index], ends[index]);

  const firstFrom = (path: Buffer): number => {
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(middle, path) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  return {
    get(path) {
      const wanted = encodePath(path);
      const index = firstFrom(wanted);
      return index < count && compare(index, wanted) === 0 ? entryAt(index) : undefined;
    },

    under(prefix) {
      // `0` is the character after `/`.
      const first = firstFrom(encodePath(prefix));
      const last = prefix === '' ? count : firstFrom(encodePath(`${prefix.slice(0, -1)}0`));
      if (first === last) return [];
      const offset = starts[first] as number;
      const text = bytes.toString('latin1', offset, ends[last - 1]);
      const entries: Entry[] = [];
      for (let index = first; index < last; index++) {
        const raw = text.slice(
          (starts[index] as number) - offset,
          (ends[index] as number) - offset,
        );
        entries.push(toEntry(index, decodePath(raw)));
      }
      return entries;
    },

    named(name) {
      const wanted = encodePath(name);
      const { length } = wanted;
      const entries: Entry[] = [];
      for (let index = 0; index < count; index++) {
        const at = (ends[index] as number) - length;
        if (bytes[at] !== wanted[0]) continue;
        const start = starts[index] as number;
        if (at < start || (at > start && bytes[at - 1] !== SLASH)) continue;
        let same = 1;
        while (same < length && bytes[at + same] === wanted[same]) same++;
        if (same === length) entries.push(entryAt(index));
      }
      return entries;
    },
  };
}

/** A listing with some paths replaced, or removed where `undefined` is given. */
export function patchListing(
  listing: Listing,
  patch: ReadonlyMap<string, Entry | undefined>,
): Listing {
  const patched = [...patch.values()].filter((entry) => entry !== undefined);
  const apply = (entries: Entry[], wanted: (path: string) => boolean): Entry[] => [
    ...entries.filter(({ path }) => !patch.has(path)),
    ...patched.filter(({ path }) => wanted(path)),
  ];
  return {
    get: (path) => (patch.has(path) ? patch.get(path) : listing.get(path)),
    under: (prefix) => apply(listing.under(prefix), (path) => path.startsWith(prefix)),
    named: (name) => apply(listing.named(name), (path) => baseName(path) === name),
  };
}
