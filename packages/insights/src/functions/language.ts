import { createScanner, type ScanSettings } from '@todo-check/core';

export function languageName(_text: string, path: string, settings: ScanSettings): string {
  return createScanner(settings)
    .kindOf(path)
    .key.replace(/^#!|^config:/, '');
}
