// A poster for an ImageWriter II with a colour ribbon.
import { bold, colored, graphics, pica, pitch, wide } from './lib/apple.js';
import { bytes, esc, FF, lines, spaces } from './lib/bytes.js';
import { lettering, tint } from './lib/drawing.js';

const [COLUMNS, WIDTH] = [70, 504];
const RAINBOW = ['green', 'yellow', 'orange', 'magenta', 'purple', 'cyan'];

const title = lettering('SUMMER FAIR', 52);
const headline = {
  width: WIDTH,
  height: 56,
  ink: (x, y) => title.ink(x - (WIDTH - title.width) / 2, y) && RAINBOW[Math.floor((6 * y) / title.height)],
};

function balloon(x, y, size) {
  const [across, down] = [x / size, y / size];
  if (down > 1.55 && down < 1.78) return Math.abs(across) < 0.16 && 'black';
  if (down > 1.3 && down <= 1.55) return Math.abs(Math.abs(x) - size * (0.62 - 0.31 * down)) < 0.6 && 'black';
  const half = down < 0.6 ? Math.sqrt(1 - down * down) : 0.8 - (down - 0.6) * 0.8;
  if (down > 1.3 || !(Math.abs(across) < half)) return false;
  return ['magenta', 'yellow', 'purple', 'orange'][Math.abs(Math.round(Math.asin(across / half) * 2.2))];
}

function landscape(x, y, column, row) {
  const aloft = balloon(x - 150, y - 78, 58) || balloon(x - 290, y - 52, 26) || balloon(x - 52, y - 130, 16);
  if (aloft) return aloft;
  if (y > 232 + 14 * Math.sin(x / 70 + 1)) return 'green';
  if (y > 212 + 16 * Math.sin(x / 52 + 3.6)) return tint(0.5, column, row) && 'green';
  const fromSun = Math.hypot(x - 400, y - 160);
  if (fromSun < 36) return 'orange';
  if (fromSun > 42 && fromSun < 92 && Math.sin(16 * Math.atan2(y - 160, x - 400)) > 0.1) return 'yellow';
  return tint(0.4 - y / 420, column, row) && 'cyan';
}

const centred = (text, width = 1) => spaces(Math.round((COLUMNS - text.length * width) / 2));
const banner = (color, text) => [centred(text, 2), colored(color, bold(wide(text)))];
const event = (time, color, what) => [spaces(12), colored(color, bold(time.padStart(8))), '   ', what];
const footer = 'Admission is free. If it rains, in the Hall.';

export default {
  name: 'poster.prn',
  model: 'imagewriter',
  bytes: bytes(
    [esc('c'), pica, esc('L005'), esc('a2'), '\r', lines('', '', '', '', '', '', '')],
    [graphics(headline), lines(''), graphics({ width: WIDTH, height: 264, ink: landscape })],
    lines(
      '',
      '',
      banner('purple', 'Saturday 20 June'),
      '',
      banner('black', 'on the Village Green'),
      '',
      '',
      esc('T36'),
      event('10 am', 'magenta', 'Stalls, cakes and the plant sale'),
      event('12 noon', 'orange', 'The brass band, and lunch'),
      event('2 pm', 'green', 'Sack race and tug of war'),
      event('4 pm', 'cyan', 'Computer Club: print your own banner'),
      event('7 pm', 'purple', 'The balloons go up'),
      '',
      [centred(footer, 10 / 12), pitch('E')(footer)],
    ),
    graphics({ width: WIDTH, height: 8, ink: (x) => RAINBOW[Math.floor(x / 28) % 6] }),
    FF,
  ),
};
