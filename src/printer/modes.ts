import type { Color } from '../page/colors.js';
import { STYLE, type Style } from '../page/style.js';
import { inches } from '../page/units.js';
import type { Switches } from './switches.js';

export type Quality = 'draft' | 'nlq' | 'lq';

/** What commands turn on and off, as far as all printers share it. A dialect adds its own. */
export interface Modes {
  /** The width of a character at single width. */
  pitch: number;
  /** Extra space after each character. */
  spacing: number;
  wide: boolean;
  tall: boolean;
  halfHeight: boolean;
  proportional: boolean;
  quality: Quality;
  bold: boolean;
  doubleStrike: boolean;
  shadow: boolean;
  italic: boolean;
  underline: boolean;
  overline: boolean;
  strikeout: boolean;
  reverse: boolean;
  script: 'superscript' | 'subscript' | undefined;
  slashedZero: boolean;
  color: Color;
  country: string;
  useDownloads: boolean;
  /** The job chose what bytes 80 to FF mean, so a guessed code page yields. */
  ownsUpperHalf: boolean;
  /** Whether DC3 leaves the printer selected. */
  ignoresSelection: boolean;
  autoLineFeed: boolean;
  lineFeedReturns: boolean;
  /** Whether a full line feeds as well as returns. */
  wrapFeeds: boolean;
  /** Where the line ends in this type, if that is short of the carriage's own end. */
  lineEnd: number;
}

/** The modes that the shared switches give. */
export const standardModes = (switches: Switches): Modes => ({
  pitch: inches(1, switches.number('pitch') ?? 10),
  spacing: 0,
  wide: switches.isOn('double-width'),
  tall: false,
  halfHeight: false,
  proportional: switches.value('pitch') === 'proportional',
  quality: (switches.value('quality') ?? 'draft') as Quality,
  bold: switches.isOn('bold'),
  doubleStrike: false,
  shadow: false,
  italic: switches.isOn('italic'),
  underline: false,
  overline: false,
  strikeout: false,
  reverse: false,
  script: undefined,
  slashedZero: switches.isOn('slashed-zero'),
  color: 'black',
  country: switches.value('country') ?? 'usa',
  useDownloads: false,
  ownsUpperHalf: false,
  ignoresSelection: switches.value('select-codes') === 'off',
  autoLineFeed: switches.isOn('auto-lf'),
  lineFeedReturns: true,
  wrapFeeds: switches.value('wrap-lf') !== 'off',
  lineEnd: Infinity,
});

export function styleOf(modes: Modes): Style {
  return (
    (modes.bold ? STYLE.bold : 0) |
    (modes.doubleStrike ? STYLE['double-strike'] : 0) |
    (modes.shadow ? STYLE.shadow : 0) |
    (modes.italic ? STYLE.italic : 0) |
    (modes.underline ? STYLE.underline : 0) |
    (modes.overline ? STYLE.overline : 0) |
    (modes.strikeout ? STYLE.strikeout : 0) |
    (modes.reverse ? STYLE.reverse : 0) |
    (modes.script ? STYLE[modes.script] : 0) |
    (modes.quality === 'draft' ? 0 : STYLE[modes.quality]) |
    (modes.wide ? STYLE['double-width'] : 0) |
    (modes.tall ? STYLE['double-height'] : 0) |
    (modes.halfHeight ? STYLE['half-height'] : 0) |
    (modes.proportional ? STYLE.proportional : 0) |
    (modes.slashedZero ? STYLE['slashed-zero'] : 0)
  );
}
