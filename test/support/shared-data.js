import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of one of the outside data files, which are not part of this repository. */
export function sharedFile(path) {
  const file = fileURLToPath(new URL(`../../../shared/data/${path}`, import.meta.url));
  if (!existsSync(file)) throw new Error(`The conformance tests need outside data, and ${file} is missing.`);
  return file;
}
