import { basename } from 'node:path';
import type { Settings } from '../../job/options.js';
import { settingsOf } from '../batch/job-settings.js';
import type { Flags } from '../flags.js';
import type { Config } from './config.js';

/** The config that the flags name, if any, and the flags with its options for all jobs. */
export async function loadConfig<Given extends Flags>(given: Given): Promise<{ flags: Given; config?: Config }> {
  if (given.config === undefined) return { flags: given };
  const config = new (await import('./config.js')).Config(given.config, given);
  return { flags: config.flags as Given, config };
}

/** For a picture that is about jobs: a config's `archive` is meant for the jobs themselves. */
export const withoutArchive = (flags: Flags): Flags =>
  flags.config === undefined ? flags : { ...flags, archive: false };

/** The settings of a file that a command names. */
export const settingsOfPath = (path: string, ofRun: Settings, config: Config | undefined): Promise<Settings> =>
  settingsOf(config?.applyTo({ path, relative: basename(path) }) ?? {}, ofRun);
