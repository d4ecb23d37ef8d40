// Jobs for DEC's and Okidata's printers, and text with ANSI renditions.

const csi = (rest) => `\x1b[${rest}`;
const RENDITIONS = ['1', '4', '01;34', '0;32', '38;5;160', '1;4;91', '7'];
/** What a shell and its programs send, that leaves no mark. */
const NOISE = [
  '\x1b]0;user@host: ~/src\x07',
  '\x1b]8;;file:///tmp/a\x1b\\',
  csi('?2004h'),
  csi('?25l'),
  csi('K'),
  csi('>4;2m'),
  csi('22;0;0t'),
  '\x1b(B',
  '\x1b=',
];

/** Some of the lines, the first always, between a pair of codes. */
const marked = (roll, lines, pairs) =>
  lines.map((line, i) => (i > 0 && roll.below(3) ? line : roll.pick(pairs).join(line)));

/** The `lines` of a log, and the same with renditions alone. */
export function terminalLog(roll, text) {
  const plainer = marked(
    roll,
    text,
    RENDITIONS.map((on) => [csi(`${on}m`), csi(roll.pick(['m', '0m', '00m']))]),
  );
  return { plainer, lines: plainer.map((line) => (roll.below(4) ? line : roll.pick(NOISE) + line)) };
}

export function amigaText(roll, lines) {
  const lead = roll.pick(['\x1b[', '\x9b']);
  const pairs = ['1m 22m', '3m 0m', '4w 3w', '2v 1v', '4"z 3"z'].map((pair) =>
    pair.split(' ').map((end) => lead + end),
  );
  return `\x1b#1${marked(roll, lines, pairs).join('\n')}\n`;
}

/** A picture after `text`, in seven or eight bits, in one line or many, and the model that it is for. */
export function sixelPicture(roll, text) {
  const [begin, end] = roll.pick([
    ['\x1bP', '\x1b\\'],
    ['\x90', '\x9c'],
  ]);
  const colors = roll.pick([[''], ['#1;2;90;20;20', '#2;1;240;50;100']]);
  const columns = () =>
    roll.times(
      4,
      30,
      () => (roll.below(4) ? '' : `!${roll.between(4, 16)}`) + String.fromCharCode(63 + roll.below(64)),
    );
  const bands = roll.times(1, 60, () => colors.map((color) => color + columns().join('')).join('$'));
  const data = bands.join('-').replace(/.{72}/g, roll.pick(['$&', '$&\n', '$&\r\n']));
  const [model, setUp, head] = roll.pick([
    ['la75', '', 'q'],
    ['la75', '', '0;0;8q"1;1'],
    ['ln03', `${csi('11h')}${csi('7 I')}`, '0;0;2q"1;1'],
  ]);
  return { model, text: `${setUp}${text}${begin}${head}${data}${end}\f` };
}

export function okiText(roll, lines) {
  const pairs = [
    ['\x1bC', '\x1bD'],
    ['\x1bT ', '\x1bI'],
    ['\x1d', '\x1e'],
    ['\x1c', '\x1e'],
  ];
  const [first, ...rest] = marked(roll, lines, pairs);
  return [roll.pick(['', '\x18', '\x1e\x1b6\x1bF66\x1b1', '\x1b%C013']) + first, ...rest];
}

export function okiPicture(roll) {
  const [columns, top] = [roll.between(20, 400), roll.pick([0, 0x80])];
  const band = () =>
    String.fromCharCode(...roll.times(columns, columns, () => top | roll.pick([0, 0, 127, roll.below(128)])));
  const bands = roll.times(1, 20, () => `${band().replaceAll('\x03', '\x03\x03')}\x03\x0e`);
  return `${roll.pick(['', '\x1c', 'A picture\r\n'])}\x03${bands.join('')}\x03\x02\f`;
}
