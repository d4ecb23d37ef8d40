import { none } from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { ELITE, inches, PICA, SIXTH } from '../../page/units.js';
import { clearSideMargins } from './format.js';
import { type DecModes, type DecPrinter, type DecTable, memoryOf } from './modes.js';
import { chosen, escapeName, sequence } from './syntax.js';

/** The Amiga's printer device took DEC's sequences, and gave some of them meanings of its own. */

const CONDENSED = inches(7, 120);

type Choices = Record<number, Partial<DecModes>>;

const PITCHES: Choices = {
  0: { pitch: PICA, wide: false },
  1: { pitch: PICA },
  2: { pitch: ELITE },
  3: { pitch: PICA },
  4: { pitch: CONDENSED },
  5: { wide: false },
  6: { wide: true },
};

const DENSITIES: Choices = {
  1: { quality: 'draft' },
  2: { quality: 'nlq' },
  3: { doubleStrike: false },
  4: { doubleStrike: true },
  5: { shadow: false },
  6: { shadow: true },
};

const SCRIPTS: Choices = {
  0: { script: undefined },
  1: { script: undefined },
  2: { script: 'superscript' },
  3: { script: undefined },
  4: { script: 'subscript' },
};

const PROPORTIONAL: Choices = { 0: { proportional: false }, 1: { proportional: false }, 2: { proportional: true } };

function reset(printer: DecPrinter): void {
  const { x } = printer.carriage;
  printer.flush();
  printer.reset();
  printer.carriage.x = x;
}

const NUMBERED: Record<string, (printer: DecPrinter) => void> = {
  0: ({ carriage }) => void (carriage.x > carriage.left && (carriage.right = carriage.x)),
  1: reset,
  2: ({ form, paper }) => void (paper.y > form.topMargin && (form.bottomMargin = paper.y + form.lineSpacing)),
  3(printer) {
    clearSideMargins(printer);
    printer.form.clearMargins();
  },
  4: (printer) => void Object.assign(memoryOf(printer), { columnStops: [], lineStops: [] }),
  5: (printer) => void Object.assign(memoryOf(printer), { columnStops: undefined, lineStops: undefined }),
  8: ({ form, paper }) => void (form.topMargin = paper.y),
  9: ({ carriage }) => void (carriage.x < carriage.right && (carriage.left = carriage.x)),
};

const picks = (name: string, what: string, choices: Choices, meaning: string): DecTable[number] =>
  sequence(name, 'n', meaning, (printer, [n]) => printer.set(chosen(printer, what, choices, n) ?? {}));

/** The rows that only an Amiga gives a meaning. */
export const amigaRows = (): DecTable => [
  noEffect('ESC #', escapeName('c'), 'Nothing on paper'),
  sequence('CSI p', 'n', 'Nothing on paper'),
  sequence('CSI q', 'n', 'Nothing on paper'),
  sequence('CSI SP E', 'n', 'Nothing on paper: the offset of proportional type'),
  sequence('CSI SP F', 'n', 'Justify lines; not carried out', (printer, [n]) => {
    if (n !== 0) printer.warn('unsupported-command', 'lines are not justified');
  }),
];

export const amigaMeanings = (): DecTable => [
  picks('CSI w', 'pitch', PITCHES, '0 pica; 2 and 1 elite, 4 and 3 condensed, 6 and 5 double width on and off'),
  picks('CSI " z', 'quality', DENSITIES, '2 and 1 near letter, 4 and 3 double strike, 6 and 5 shadow on and off'),
  picks('CSI v', 'script', SCRIPTS, '2 superscript, 4 subscript, 0, 1 or 3 neither'),
  picks('CSI p', 'spacing', PROPORTIONAL, '2 proportional, 0 or 1 not'),
  sequence('CSI z', 'n', '0 eight lines an inch, 1 six', (printer, [n]) => {
    const { form } = printer;
    form.lineSpacing = chosen(printer, 'line spacing', { 0: inches(1, 8), 1: SIXTH }, n) ?? form.lineSpacing;
  }),
  sequence('CSI q', 'n', 'skip n lines at the perforation', ({ form }, [n]) => {
    if (n === 0) form.bottomMargin = Infinity;
    else form.skipPerforation(n * form.lineSpacing);
  }),
  command(
    'ESC #',
    escapeName('c'),
    '1 resets; 9, 0, 8 and 2 set the left, right, top and bottom margin here, and 3 clears them; 4 clears the tabs, and 5 restores them',
    (printer: DecPrinter, final) => chosen(printer, 'ESC #', NUMBERED, final)?.(printer),
  ),
  command('ESC M', none, 'feed a line backwards', (printer) => printer.feed(-printer.form.lineSpacing)),
  command('ESC c', none, 'no new page', reset),
];
