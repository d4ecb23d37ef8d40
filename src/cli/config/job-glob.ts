import { isAbsolute, normalize, posix, relative, resolve } from 'node:path';
import type { InputFile } from '../batch/inputs.js';
import { escapeGlob, globTest, literalOf, withSlashes } from '../files/globs.js';
import { STANDARD_STREAM } from '../files/paths.js';

export type Named = Pick<InputFile, 'path' | 'relative' | 'part'>;

/** A job as globs see it: its paths from here, from the config's folder and from the root, and its place in a tree. */
export interface Names {
  paths: string[];
  relative: string;
  /** Such as `#2`, for one job of a stream. */
  part: string;
}

const partOf = ({ part }: Named): string => (part ? `#${part.number}` : '');
const pathOf = ({ path }: Named): string => (path === STANDARD_STREAM ? 'stdin' : path);
const isAnchored = (glob: string): boolean => /^\.{0,2}\//.test(glob) || isAbsolute(glob);

/** `stream` is the file that the job is, or is a part of. */
export function namesOf(job: Named, stream: Named, configFolder: string): Names {
  const full = resolve(pathOf(job));
  const paths = [relative('.', full), relative(configFolder, full), full].map(withSlashes);
  return { paths: [...new Set(paths)], relative: stream.relative, part: partOf(job) };
}

/** The glob that matches one job and no other. */
export function globOf(job: Named): string {
  const path = withSlashes(normalize(pathOf(job)));
  return (isAnchored(path) ? '' : './') + escapeGlob(path) + partOf(job);
}

/** A glob that begins as a path does is matched against whole paths, and minds case. Any other is as `--include`'s. */
export function testFor(glob: string): (names: Names) => boolean {
  const literal = literalOf(glob);
  if (isAnchored(glob) && literal !== undefined) {
    const wanted = posix.normalize(literal);
    return ({ paths, part }) => paths.some((path) => path === wanted || path + part === wanted);
  }
  const test = globTest(glob, !isAnchored(glob));
  const isPart = /#\d+$/.test(glob);
  return ({ paths, relative: place, part }) =>
    (isAnchored(glob) ? paths : [place, ...paths]).some((name) => test(name) || (isPart && test(name + part)));
}
