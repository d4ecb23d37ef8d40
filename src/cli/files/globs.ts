import { sep } from 'node:path';
import type Picomatch from 'picomatch';
import { requireDependency } from '../../common/dependencies.js';
import { attempt } from '../failure.js';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** A glob without a slash is matched against the file's own name. */
export function globTest(glob: string, nocase = true): (path: string) => boolean {
  const picomatch = requireDependency('picomatch') as typeof Picomatch;
  const test = attempt(`use the glob '${glob}'`, () =>
    picomatch(glob.replace(/\/$/, ''), { nocase, dot: true, basename: !/\/./.test(glob) }),
  );
  return (path) => test(withSlashes(path));
}

/** The glob that matches one name alone. */
export const escapeGlob = (name: string): string => name.replace(/[\\*?[\]{}()|]/g, '\\$&');

/** The one name that a glob matches, if it has no wildcard. */
export function literalOf(glob: string): string | undefined {
  const name = glob.replace(/\\(.)/gs, '$1');
  return escapeGlob(name) === glob ? name : undefined;
}
