import type { SkipReason } from '../types';

/** Extensions (`*.ext`) and file names, in lower case, of files that need not be read. */
export const SKIPPED_FILES: Readonly<Record<SkipReason, string>> = {
  binary: `*.png *.jpg *.jpeg *.gif *.webp *.avif *.bmp *.ico *.icns *.tif *.tiff *.psd *.heic *.pdf
    *.woff *.woff2 *.ttf *.otf *.eot *.mp3 *.mp4 *.m4a *.mov *.avi *.mkv *.webm *.wav *.ogg *.flac
    *.zip *.gz *.tgz *.bz2 *.xz *.zst *.br *.7z *.rar *.tar *.jar *.war *.whl *.apk *.dmg *.iso
    *.exe *.dll *.so *.dylib *.o *.class *.pyc *.wasm *.node *.lockb *.sqlite *.parquet *.onnx
    *.safetensors *.docx *.xlsx *.pptx`,
  data: `*.lock *.lockfile *.snap *.snapshot *.ambr *.golden *.patch *.diff *.rej *.txt *.text *.log
    *.csv *.tsv *.jsonl *.ndjson *.geojson *.har *.map *.pem *.crt *.eml *.mbox
    package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json package.resolved
    .terraform.lock.hcl go.sum go.work.sum license licence copying notice authors changelog changes
    news readme todo done`,
  minified: '*.min.js *.min.mjs *.min.cjs *.min.css',
  generated: '.pnp.cjs .pnp.loader.mjs',
};
