import manifest from '../../package.json';
import { fingerprintSources } from '../build/fingerprint';
import { writeGenerated } from '../build/write-generated';

export default function generateVersion(): void {
  writeGenerated(
    'core',
    'version.ts',
    `export const VERSION: string = '${manifest.version}';
/** Tells apart two builds of one version, such as installs from two commits. */
export const BUILD_ID: string = '${fingerprintSources()}';`,
  );
}
