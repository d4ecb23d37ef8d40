import type { Command } from '../decoder/table.js';
import type { Head } from '../glyphs/font-spec.js';
import type { Style } from '../page/style.js';
import type { Cell, Charset } from './charset.js';
import type { Modes } from './modes.js';
import type { Printer } from './printer.js';
import type { Switch, Switches } from './switches.js';

/** Something in a stream that speaks for a model although it is no command. */
export interface Sign {
  pattern: RegExp;
  says: string;
}

/** A printer as data. */
export interface Model<M extends Modes = Modes> {
  id: string;
  name: string;
  head: Head;
  /** The length of a line in pica columns, unless a `columns` switch says otherwise. */
  columns: number;
  switches: readonly Switch[];
  commands: readonly Command<Printer<M>>[];
  /** How much evidence detection needs before it prefers this model to the commonest one. */
  rarity: number;
  signs?: readonly Sign[];
  /** Commands by which a job steers the carriage itself: with one of them, a bare LF is meant to keep the column. */
  steering?: readonly string[];
  /** Its interface has seven data lines. */
  sevenBit?: boolean;
  /** Its codes are not ASCII, so that no line-end, high-bit or code page repair is guessed for it. */
  ownCode?: boolean;

  /** The modes at power-on and after a reset. */
  powerOn(switches: Switches): M;
  /** Sets up what else differs from the standard printer at power-on: tabs, margins, the form. */
  prepare?(printer: Printer<M>): void;
  charset(modes: M): Charset;
  /** The modes that take effect, after the printer's rules of precedence. */
  resolve?(modes: M): M;
  /** The styles that a byte cannot bring with it under these modes. */
  lacks?(modes: M): Style;
  /** A character's width at single width, in proportional mode. */
  proportionalWidth?(cell: Cell, modes: M): number;
  /** Prints a character, where that is more than striking it and moving on. */
  print?(printer: Printer<M>, cell: Cell): void;
  /** Prints `bytes[from]` up to `bytes[to]` if they are not plain characters, and says whether it did. */
  printData?(printer: Printer<M>, bytes: Buffer, from: number, to: number): boolean;
  /** Rearranges the line buffer just before it is printed. */
  arrangeLine?(printer: Printer<M>): void;
  /** Ends a full line, where that is more than a return and a feed. */
  wrap?(printer: Printer<M>): void;
}
