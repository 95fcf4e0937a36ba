import type { Warning } from '../errors';
import { baseName, compareText, inNodeModules } from '../paths';
import type { Snapshot } from '../snapshot/snapshot';
import { outsideRoot, resolveMember } from './detector';
import type { Detection, Detector, Member } from './detector';
import { cargo } from './detectors/cargo';
import { go } from './detectors/go';
import { lerna } from './detectors/lerna';
import { npm } from './detectors/npm';
import { nx } from './detectors/nx';
import { pnpm } from './detectors/pnpm';
import { allInOrder, openManifests, type Manifests } from './manifests';
import { BUDGET_FILE } from './package';
import type { Package, PackageKind, Workspace, WorkspaceOptions } from './package';

export { isWorkspaceFile, WORKSPACE_FILES } from './files';

const DETECTORS: readonly Detector[] = [npm, pnpm, lerna, nx, cargo, go];

/** Where several kinds name one folder, the first of these wins. */
const NAMING: readonly PackageKind[] = ['nx', 'pnpm', 'npm', 'cargo', 'go', 'config', 'budget'];

export async function detectWorkspace(
  snapshot: Snapshot,
  { autoDetect, roots, declared }: WorkspaceOptions,
): Promise<Workspace> {
  const manifests = openManifests(snapshot);
  const warnings: Warning[] = [];
  const inside = (written: string): string[] => {
    const path = resolveMember('.', written);
    if (path === undefined) warnings.push(outsideRoot(written));
    return path === undefined ? [] : [path];
  };
  const [detections, budgeted] = await Promise.all([
    autoDetect ? detectAll(manifests, roots.flatMap(inside)) : [],
    budgetFolders(manifests),
  ]);
  const packages = merge([
    ...detections.flatMap(({ members }) => members),
    ...declared.flatMap(({ name, path: written }) =>
      inside(written).map((path): Member => ({ path, name, kind: 'config' })),
    ),
    ...budgeted,
  ]);
  return { packages, warnings: [...warnings, ...detections.flatMap((found) => found.warnings)] };
}

async function detectAll(manifests: Manifests, roots: readonly string[]): Promise<Detection[]> {
  const detectIn = (folders: readonly string[]): Promise<Detection[][]> =>
    allInOrder(
      folders.map((folder) => allInOrder(DETECTORS.map(({ detect }) => detect(manifests, folder)))),
    );
  const tried = [...new Set(['.', ...roots])];
  const found = await detectIn(tried);
  if (!found[0]!.some(({ isWorkspace }) => isWorkspace)) {
    const folders = await topFolders(manifests);
    found.push(...(await detectIn(folders.filter((folder) => !tried.includes(folder)))));
  }
  return found.flat();
}

/** The folders directly below the root that hold a manifest, less the hidden ones. */
async function topFolders(manifests: Manifests): Promise<string[]> {
  const names = DETECTORS.flatMap(({ files }) => files);
  const holders = await Promise.all(names.map((name) => manifests.folders(name)));
  const folders = holders.flatMap((set) => [...set].filter((path) => /^[^./][^/]*$/.test(path)));
  return [...new Set(folders)].sort(compareText);
}

async function budgetFolders(manifests: Manifests): Promise<Member[]> {
  const folders = [...(await manifests.folders(BUDGET_FILE))];
  const texts = await allInOrder(folders.map((folder) => manifests.text(folder, BUDGET_FILE)));
  return folders
    .filter((_, index) => texts[index] !== undefined)
    .map((path) => ({ path, kind: 'budget' }));
}

function merge(members: readonly Member[]): Package[] {
  const byPath = new Map<string, Member[]>([['.', []]]);
  for (const member of members) {
    if (inNodeModules(`${member.path}/`)) continue;
    byPath.set(member.path, [...(byPath.get(member.path) ?? []), member]);
  }
  const [root, ...rest] = [...byPath].map(([path, claims]): Package => {
    claims.sort((a, b) => NAMING.indexOf(a.kind) - NAMING.indexOf(b.kind));
    const name = claims.find((claim) => claim.name !== undefined)?.name ?? baseName(path);
    return { name, path, kinds: [...new Set(claims.map(({ kind }) => kind))] };
  });
  return [root!, ...rest.sort((a, b) => compareText(a.path, b.path))];
}
