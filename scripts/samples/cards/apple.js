// Cards for the ImageWriter and its relations.
import { bold, COLORS, graphics, mouseText, pica, pitch, underline, wide } from '../lib/apple.js';
import { esc, lines, range, style } from '../lib/bytes.js';
import { named, NATIONAL_CODES, PANGRAM, plain, row, strip } from './card.js';

const STYLES = { Bold: bold, Underline: underline, Wide: wide };
const PITCHES = { Pica: plain, Elite: pitch('E'), Condensed: pitch('Q') };
const MORE_PITCHES = { Extended: pitch('n'), ...PITCHES, '15 cpi': pitch('q'), Proportional: pitch('P') };

/** The number of a national set is held in soft switches, which ESC Z opens and ESC D closes. */
function nations(numbers, usa, mask) {
  const select = (n) => [esc('Z', mask, 0), esc('D', n, 0)];
  return numbers.map((n) => [select(n), NATIONAL_CODES, select(usa)]);
}

const MODELS = {
  imagewriter: {
    title: 'Apple ImageWriter II',
    faces: { Draft: plain, NLQ: style(esc('a2'), esc('a1')) },
    pitches: MORE_PITCHES,
    styles: {
      ...STYLES,
      'Half height': style(esc('w'), esc('W')),
      Super: style(esc('x'), esc('z')),
      Sub: style(esc('y'), esc('z')),
    },
    national: nations([1, 2, 4, 5, 6, 7], 0, 7),
    symbols: { MouseText: mouseText(range(0x40, 0x5f).map((code) => [code, ' '])) },
  },
  c310: {
    title: 'C.Itoh C310',
    faces: { Draft: plain, LQ: style(esc('m2'), esc('m0')) },
    pitches: MORE_PITCHES,
    styles: {
      ...STYLES,
      Italic: style(esc('i1'), esc('i0')),
      Super: style(esc('s1'), esc('s0')),
      Sub: style(esc('s2'), esc('s0')),
    },
    national: nations([1, 4, 5, 6, 7, 8], 2, 15),
    symbols: { Greek: [esc('&'), range(0x20, 0x5a), esc('$')], Symbols: [esc('#'), range(0x20, 0x5a), esc('$')] },
    ribbon: ['C', ['black', 'yellow', 'magenta', 'orange', 'cyan', 'green', 'purple']],
  },
  'stc504-apple': { title: 'Atari STC-504, Apple IIc mode', national: nations([1, 4, 5, 6, 7], 0, 7) },
};

function card({ title, faces = { Draft: plain }, pitches = PITCHES, styles = STYLES, ...model }) {
  const { national, symbols = {}, ribbon: [letter, colors] = ['K', COLORS] } = model;
  const pick = (color) => esc(letter, String(colors.indexOf(color)));
  const inks = colors.map((color) => [pick(color), bold(color), pick('black')]);
  return [
    [pica, lines(wide(bold(title)), '')],
    Object.entries(faces).map(([name, face]) => row(name, [face(PANGRAM)])),
    row('Pitches', named(pitches)),
    row('Styles', named(styles)),
    row('Colours', inks),
    row('National', national),
    Object.entries(symbols).map(([name, codes]) => row(name, [codes])),
    [lines(''), graphics(strip(colors.slice(1)), { pick })],
  ];
}

export default Object.entries(MODELS).map(([id, model]) => [id, card(model)]);
