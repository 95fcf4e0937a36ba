import { NOTHING, type Detector } from '../detector';
import { expandGlobs } from './javascript';

export const lerna: Detector = {
  files: ['lerna.json'],
  async detect(manifests, folder) {
    const document = await manifests.document(folder, 'lerna.json');
    if (!document) return NOTHING;
    const usesPnpm = (await manifests.text(folder, 'pnpm-workspace.yaml')) !== undefined;
    return expandGlobs(manifests, {
      folder,
      document,
      key: ['packages'],
      kind: usesPnpm ? 'pnpm' : 'npm',
      fallback: ['packages/*'],
    });
  },
};
