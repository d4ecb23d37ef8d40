import type { Settings } from '../../job/options.js';
import type { InputFile } from './inputs.js';

/** The settings of one job of a run. */
export function settingsOf({ part }: InputFile, ofRun: Settings): Settings {
  return part ? { ...ofRun, unpackedWith: part.faults } : ofRun;
}
