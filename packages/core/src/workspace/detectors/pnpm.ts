import { NOTHING, type Detector } from '../detector';
import { expandGlobs } from './javascript';

export const pnpm: Detector = {
  files: ['pnpm-workspace.yaml'],
  async detect(manifests, folder) {
    const document = await manifests.document(folder, 'pnpm-workspace.yaml');
    if (!document) return NOTHING;
    return expandGlobs(manifests, { folder, document, key: ['packages'], kind: 'pnpm' });
  },
};
