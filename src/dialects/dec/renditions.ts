import type { Color, Rgb } from '../../page/colors.js';
import { STYLE } from '../../page/style.js';
import type { Quality } from '../../printer/modes.js';
import type { DecModes, DecPrinter, DecTable, Host } from './modes.js';
import { chosen, type Sequence, sequence } from './syntax.js';

type Changes = Partial<DecModes>;

const RENDITIONS: Record<number, Changes | undefined> = {
  0: {
    bold: false,
    italic: false,
    underline: false,
    strikeout: false,
    overline: false,
    reverse: false,
    script: undefined,
    color: 'black',
  },
  1: { bold: true },
  3: { italic: true },
  4: { underline: true, scoreKinds: 0 },
  9: { strikeout: true },
  21: { underline: true, scoreKinds: STYLE['double-underline'] },
  22: { bold: false },
  23: { italic: false },
  24: { underline: false },
  27: { reverse: false },
  29: { strikeout: false },
  39: { color: 'black' },
  53: { overline: true },
  55: { overline: false },
};

const PRIVATE_RENDITIONS: Record<number, Changes | undefined> = {
  0: { script: undefined, overline: false },
  4: { script: 'superscript' },
  5: { script: 'subscript' },
  6: { overline: true },
  24: { script: undefined },
  26: { overline: false },
};

const QUALITIES: Record<number, Quality> = { 0: 'draft', 1: 'draft', 2: 'lq', 3: 'nlq', 4: 'nlq' };

/** White is a screen's plain text, and must not be lost. */
const COLORS: Color[] = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'black'];
const [UNDERLINE, REVERSE, TEXT_COLOR, BRIGHT_COLOR, ANY_COLOR] = [4, 7, 30, 90, 38];
/** These go on with `5;index` or `2;red;green;blue`. The other two are for the background and the underline. */
const EXTENDED = [ANY_COLOR, 48, 58];
/** A colour whose parts differ by less than this, of 255, is a grey. */
const LEAST_CHROMA = 48;

/** Yellow stands out on a screen, and can hardly be read on paper. */
const legible = (color: Color, host: Host): Color => (color === 'yellow' && host !== 'dec' ? 'orange' : color);

/** The ink whose hue is nearest. */
function inkOf(rgb: Rgb): Color {
  const [least, most] = [Math.min(...rgb), Math.max(...rgb)];
  if (most - least < LEAST_CHROMA) return 'black';
  return COLORS[rgb.reduce((index, part, bit) => index | (Number(2 * part > least + most) << bit), 0)]!;
}

/** One of a terminal's 256: the sixteen, a cube of six steps a side, and greys. */
function indexedInk(index: number): Color {
  if (index < 16) return COLORS[index % 8]!;
  const step = (weight: number): number => 51 * (Math.floor((index - 16) / weight) % 6);
  return index < 232 ? inkOf([step(36), step(6), step(1)]) : 'black';
}

function extendedInk([kind, ...values]: number[]): Color {
  const [red = 0, green = 0, blue = 0] = values.slice(-3);
  return kind === 5 ? indexedInk(red) : inkOf([red, green, blue]);
}

function selectRenditions(printer: DecPrinter, numbers: number[], { parts }: Sequence): void {
  const { host } = printer.modes;
  const setColor = (color: Color): void => {
    if (printer.switches.value('colours') === 'ribbon') printer.set({ color: legible(color, host) });
  };
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i]!;
    let more = parts?.get(i);
    if (!more && EXTENDED.includes(n)) {
      more = numbers.slice(i + 1, i + (numbers[i + 1] === 5 ? 3 : 5));
      i += more.length;
    }
    const color = COLORS[n - TEXT_COLOR] ?? COLORS[n - BRIGHT_COLOR];
    if (color) setColor(color);
    else if (n === ANY_COLOR) setColor(extendedInk(more!));
    else if (n === UNDERLINE && more) printer.set({ underline: more[0] !== 0 });
    else if (n === REVERSE) printer.set({ reverse: host !== 'dec' });
    else printer.set(RENDITIONS[n] ?? {});
  }
}

export const renditionRows = (): DecTable => [
  sequence(
    'CSI m',
    'n;...',
    'Renditions: 0 none, 1 bold, 3 italic, 4 underline, 21 double underline, 9 strike-out, 53 overline, 22 to 29 and 55 end them; 30 to 39 and 90 to 97 colours',
    selectRenditions,
  ),
  sequence(
    'CSI ? m',
    'n;...',
    'Renditions: 4 superscript, 5 subscript, 24 neither, 6 and 26 overline on and off, 0 none of these',
    (printer, numbers) => numbers.forEach((n) => printer.set(PRIVATE_RENDITIONS[n] ?? {})),
  ),
  sequence('CSI " z', 'n', 'Quality: 0 or 1 draft, 2 letter, 3 memo, 4 near letter', (printer, [n]) =>
    printer.set({ quality: chosen(printer, 'quality', QUALITIES, n) ?? printer.modes.quality }),
  ),
];
