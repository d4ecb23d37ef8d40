/** What an index holds. The command line writes it, and the page's script and a resumed run read it. */

/** One way to read a job, which a line of the config would settle. */
export interface Choice {
  standing: 'chosen' | 'nearly as likely' | 'less likely' | 'forced';
  flags: string;
  /** The same as a config has them. */
  options: object;
  picture?: string | undefined;
  /** The first word that it prints differently. */
  example?: string | undefined;
}

/** What a job looks like. Pictures are given by their names in the index's folder. */
export interface Preview {
  picture?: string | undefined;
  text: string;
  /** Set if the job has so many different words that the last cannot be searched for. */
  isTextCut?: boolean | undefined;
  /** How many pages went into the output. */
  written: number;
  choices: Choice[];
}

/** All that follows from a job's bytes and options, which `key` stands for. */
export interface Findings extends Preview {
  key?: string | undefined;
  model?: string | undefined;
  pages: number;
  confidence?: 'high' | 'medium' | 'low';
  repairs: string[];
  notes: string[];
  warnings: { offset: number; code: string; message: string }[];
  warningCount: number;
}

export interface Entry {
  name: string;
  /** The key under `files` that stands for this job alone. */
  glob: string;
  status: 'done' | 'failed' | 'waiting';
  error?: string | undefined;
  /** Warnings about files. */
  notices: string[];
  /** URLs, relative to the index. */
  outputs: string[];
  findings?: Findings | undefined;
}

export interface Batch {
  title: string;
  /** The URL of the pictures' folder. */
  folder: string;
  /** How many jobs the run had not come to. */
  left: number;
  /** The config that it was given. */
  config?: string | undefined;
}
