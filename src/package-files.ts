import { readFileSync } from 'node:fs';

/** Reads a text file that ships in the package. This module sits one folder below the root, in `src/` and in `dist/`. */
export const readPackageFile = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
