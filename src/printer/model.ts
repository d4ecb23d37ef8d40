import type { Due } from '../decoder/reader.js';
import type { Command } from '../decoder/table.js';
import type { Cell } from './charset.js';
import type { Modes } from './modes.js';
import type { Mechanics, Printer } from './printer.js';
import type { Switch, Switches } from './switches.js';

/** Something in a stream that speaks for a model although it is no command. */
export interface Sign {
  pattern: Pick<RegExp, 'test'>;
  says: string;
}

/** A position of a switch that detection may choose, if a job has one of its signs. */
export interface Variant {
  name: string;
  value: string;
  signs: readonly Sign[];
}

/** A printer as data. */
export interface Model<M extends Modes = Modes> extends Mechanics<M> {
  name: string;
  switches: readonly Switch[];
  commands: readonly Command<Printer<M>>[];
  /** How much evidence detection needs before it prefers this model to the commonest one. */
  rarity: number;
  variants?: readonly Variant[];
  /** Records, carriage control and EBCDIC speak for it. */
  isLinePrinter?: boolean;
  /** The paper that it is loaded with, and how far from its edge column 0 lies. */
  paper?: { width: number; left: number };
  /** What is due before the first byte, for a printer that must see a whole line to know what it is. */
  opening?: Due;
  /** Commands by which a job steers the carriage itself: with one of them, a bare LF is meant to keep the column. */
  steering?: readonly string[];
  /** All that its self-test prints, if its manual has that go on to the last character. */
  repertoire?(modes: M): (Cell | undefined)[];
  /** The lines of its set-up status printout. */
  status?(switches: Switches): string[];
  /** Its interface has seven data lines. */
  sevenBit?: boolean;
  /** Its codes are not ASCII, so that no line-end, high-bit or code page repair is guessed for it. */
  ownCode?: boolean;
}
