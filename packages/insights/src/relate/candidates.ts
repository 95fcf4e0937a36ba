// Which items could score enough with a given one, without looking at the rest.
//
// Items are shelved by what they may have in common (a tag, an author, an issue), then by word,
// then by how many words they have and how many of those are no rarer than that one. Two items
// can share no more words than either has left from the rarest that they share, so a whole shelf
// has one upper bound, and a word that thousands use has a low one.
import { nearness, scoreWith, WEIGHTS, type Profile } from './score';
import { createShelf, putOn, type Shelf } from './shelf';

export interface Thresholds {
  readonly minScore: number;
  /** In lines. */
  readonly proximity: number;
}

export interface Candidates {
  readonly shelf: Shelf;
  /** Each related item is on some shelf whose bound is at least its score. */
  readonly bound: number;
}

/** Shelves may overlap, and may hold the item itself. */
export type CandidateIndex = (profile: Profile) => Candidates[];

/** The items that have one thing in common. */
interface Bond {
  readonly all: Shelf;
  readonly byWord: Map<number, { readonly left: number; readonly shelf: Shelf }[]>;
}

export function buildIndex(
  profiles: readonly Profile[],
  { minScore, proximity }: Thresholds,
): CandidateIndex {
  const bonds = new Map<string, Bond>();
  const bondsByItem = profiles.map((profile) =>
    bondKeys(profile).map(([key, base]) => {
      const bond: Bond = bonds.get(key) ?? { all: createShelf(base), byWord: new Map() };
      bonds.set(key, bond);
      shelve(bond, profile, minScore);
      return bond;
    }),
  );

  return (profile) => {
    const { words } = profile;
    const found = [{ shelf: neighboursOf(profile, profiles, proximity), bound: 1 }];
    for (const { all, byWord } of bondsByItem[profile.at]!) {
      const floor = scoreWith(all.base, 0, 0, 0);
      if (floor >= minScore) found.push({ shelf: all, bound: floor });
      words.forEach((word, position) => {
        for (const { left, shelf } of byWord.get(word) ?? []) {
          const shared = Math.min(left, words.length - position);
          const bound = scoreWith(all.base, shared, words.length, shelf.size!);
          if (bound >= minScore) found.push({ shelf, bound });
        }
      });
    }
    return found;
  };
}

function bondKeys({ tag, author, issue }: Profile): [key: string, base: number][] {
  const links = [author && `author ${author}`, issue && `issue ${issue}`].filter(Boolean);
  return ['', ...links].flatMap((link): [string, number][] => {
    const base = link === '' ? 0 : WEIGHTS.link;
    return [
      [`${link}`, base],
      [`${link} tag ${tag}`, base + WEIGHTS.tag],
    ];
  });
}

function shelve({ all, byWord }: Bond, profile: Profile, minScore: number): void {
  putOn(all, profile);
  const size = profile.words.length;
  for (const [position, word] of profile.words.entries()) {
    const left = size - position;
    // Even an item of just the words that are left would not score enough.
    if (scoreWith(all.base, left, size, left) < minScore) return;
    const row = byWord.get(word) ?? [];
    byWord.set(word, row);
    let place = row.find((other) => other.shelf.size === size && other.left === left);
    if (!place) row.push((place = { left, shelf: createShelf(all.base, size) }));
    putOn(place.shelf, profile);
  }
}

function neighboursOf(profile: Profile, profiles: readonly Profile[], proximity: number): Shelf {
  const isNear = (at: number): boolean =>
    profiles[at] !== undefined && nearness(profile, profiles[at], proximity) > 0;
  const shelf = createShelf(0);
  let at = profile.at;
  while (isNear(at - 1)) at--;
  for (; isNear(at); at++) putOn(shelf, profiles[at]!);
  return shelf;
}
