// Jobs from 8-bit Ataris: for the screen, for the 825, and for an Epson, which must be left to it.
import { ENGLISH } from './languages.js';

const ended = (lines, end = '\x9b') => Buffer.from(lines.map((line) => line + end).join(''), 'latin1');
const inverse = (text) => String.fromCharCode(...Buffer.from(text).map((byte) => byte | 0x80));
const sentence = (roll) => roll.pick(ENGLISH.sentences);
const word = (roll) => roll.pick(['SCORE', 'START', 'Options', 'GAME OVER']);

const SCREENS = [
  (roll) =>
    roll.times(3, 60, (i) => {
      const shown = [inverse(word(roll)), '}', '\x1c\x1c\x1b\x10', word(roll)][i === 1 ? 0 : roll.below(4)];
      return `${10 * (i + 1)} ${i % 2 ? `? "${shown}"` : 'GOSUB 900'}`;
    }),
  (roll) => {
    const rule = '\x12'.repeat(30);
    return [`\x11${rule}\x05`, ...roll.times(1, 9, () => `|${word(roll).padEnd(30)}|`), `\x1a${rule}\x03`];
  },
  (roll) => roll.times(1, 5, () => [inverse(` ${word(roll)} `), ...roll.times(2, 9, () => sentence(roll))]).flat(),
];

const styled = (roll, styles) =>
  roll.times(4, 50, (i) => (i % 3 ? sentence(roll) : roll.pick(styles).join(sentence(roll).slice(0, 30))));

export const ATARI_KINDS = {
  ATASCII: [
    2,
    (roll) => {
      const bytes = ended(roll.pick(SCREENS)(roll));
      return { bytes, clean: bytes, options: { encoding: 'atascii' } };
    },
  ],
  'Atari 825': [
    1,
    (roll) => {
      const lines = styled(roll, [
        ['\x0f', '\x0e'],
        ['\x1b\x0e', '\x1b\x0f'],
        ['\x1b\x11', '\x1b\x13'],
        ['\x1b\x14', '\x1b\x13'],
      ]);
      const opened = [`\x1b\x13${sentence(roll)}`, ...lines];
      return {
        bytes: ended(opened, roll.pick(['\x9b', '\r', '\r\n'])),
        clean: ended(opened),
        options: { model: 'atari825' },
      };
    },
  ],
  'Atari to Epson': [
    1,
    (roll) => {
      const lines = styled(roll, [
        ['\x0f', '\x12'],
        ['\x0e', '\x14'],
        ['\x1bE', '\x1bF'],
        ['\t', ''],
      ]);
      return { bytes: ended(lines), clean: ended(lines, '\r\n'), options: {} };
    },
  ],
};
