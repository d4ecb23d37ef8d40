// A Commodore 64 program as LIST prints it on an MPS-803, and then what the program prints.
import { BS, bytes, range, SI } from './lib/bytes.js';
import { graphics, lines, petscii, wide } from './lib/commodore.js';

// Between quotes these print as reversed characters.
const [CLEAR, DOWN, WHITE, REVERSE_ON, REVERSE_OFF] = [0x93, 0x11, 0x05, 0x12, 0x92];

const ACES = [
  '╭─────╮╭─────╮╭─────╮╭─────╮',
  '│A    ││A    ││A    ││A    │',
  '│     ││     ││     ││     │',
  '│  ♠  ││  ♥  ││  ♦  ││  ♣  │',
  '│     ││     ││     ││     │',
  '│    A││    A││    A││    A│',
  '╰─────╯╰─────╯╰─────╯╰─────╯',
];

const PROGRAM = [
  '10 REM *** PRINTER SAMPLER ***',
  ['20 PRINT "', CLEAR, WHITE, DOWN, DOWN, REVERSE_ON, ' PRINTING ', REVERSE_OFF, ' PLEASE WAIT"'],
  '30 OPEN 4,4',
  '40 T$=CHR$(8)+CHR$(13)+CHR$(15):REM A TIGHT LINE FEED',
  '50 PRINT#4,CHR$(14)"PRINTER SAMPLER"CHR$(15):PRINT#4',
  '100 REM --- FOUR ACES ---',
  ...ACES.map((row, index) => petscii(`${110 + 10 * index} PRINT#4,"${row}"T$;`)),
  '200 REM --- A MAZE ---',
  '210 PRINT#4:S=1:FOR Y=1 TO 8:FOR X=1 TO 60',
  '220 S=S*75:S=S-INT(S/65537)*65537',
  '230 PRINT#4,CHR$(205-(S>32768));',
  '240 NEXT X:PRINT#4,T$;:NEXT Y',
  '300 REM --- A DYING WAVE, DOT BY DOT ---',
  '310 PRINT#4,CHR$(8):FOR B=0 TO 9:FOR X=0 TO 359',
  petscii('320 H=34*EXP(-X/200)*SIN(X*π/30):C=128'),
  '330 FOR P=0 TO 6:Y=35-B*7-P',
  petscii('340 IF Y*(H-Y)>=0 THEN C=C+2↑P'),
  '350 NEXT P:PRINT#4,CHR$(C);:NEXT X:PRINT#4:NEXT B',
  '400 PRINT#4,CHR$(15):CLOSE 4:END',
];

let seed = 1;
const slope = () => ((seed = (seed * 75) % 65537) > 32768 ? 206 : 205);

// A line that ends in graphics mode is fed by seven dots, which closes up the rows.
const tight = (rows) => rows.map((row) => [row, BS, '\r', SI]);
const maze = range(1, 8).map(() => range(1, 60).map(slope));

const wave = {
  width: 432,
  height: 80,
  ink(x, y, column, row) {
    const height = 34 * Math.exp(-column / 200) * Math.sin((column * Math.PI) / 30);
    return (35 - row) * (height - (35 - row)) >= 0;
  },
};

export default {
  name: 'listing.prn',
  model: 'mps803',
  bytes: bytes(
    lines('', '', '', ...PROGRAM, '', 'READY.', ''),
    [lines(wide('PRINTER SAMPLER'), ''), tight(ACES.map(petscii))],
    [lines(''), tight(maze)],
    [lines(BS), graphics(wave), lines('')],
  ),
};
