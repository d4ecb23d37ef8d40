import { describe, expect, it } from 'vitest';
import { detect } from '../../src/index.js';
import {
  BEL,
  BS,
  CR,
  CRLF,
  DC1,
  DC2,
  DC3,
  DC4,
  DEL,
  DLE,
  EOT,
  ESC,
  FF,
  HT,
  job,
  LF,
  NUL,
  repeat,
  RS,
  US,
  VT,
} from '../support/bytes.js';
import { printerUnderTest, printout } from '../support/printout.js';
import { itPlaces } from './placements.js';

const { print, itCoversEveryCommand } = printerUnderTest('line');
const ENQ = 5;
const channel = (number) => DLE + number - 1;

describe('line', () => {
  itPlaces(print, [
    ['LF and FF return the carriage', ['AB', LF, 'C', FF, 'D'], 'A@0,0 B@7.2,0 C@0,12 D@0,0#2'],
    ['a lone CR overprints', ['A', CR, '_', CRLF, 'B'], 'A@0,0 _@0,0 B@0,12'],
    ['BS and HT move', ['A', BS, '_', HT, 'B'], 'A@0,0 _@0,0 B@57.6,0'],
    ['DEL, NUL and BEL take no room and nothing back', ['A', DEL, DEL, NUL, BEL, 'B'], 'A@0,0 B@7.2,0'],
    ['bit 7 is ignored', [0xc1, 0x8a, 0xc2], 'A@0,0 B@0,12'],
    ['has 132 columns', [' '.repeat(131), 'AB'], 'A@943.2,0 B@0,12'],
    ['prints 66 lines', [repeat(65, LF), 'A', LF, 'B'], 'A@0,780 B@0,0#2'],
    ['or 88', [repeat(87, LF), 'A', LF, 'B'], 'A@0,783 B@0,0#2', { 'line-spacing': 8 }],
  ]);

  it('prints in the middle of wide paper, unless the paper is narrower', async () => {
    expect((await print('A')).pages[0]).toMatchObject({ width: 1071, height: 792, origin: { x: 57.6 } });
    expect((await printout('A', { model: 'line', paper: 'letter' })).pages[0]).toMatchObject({
      width: 612,
      origin: { x: 18 },
    });
  });

  describe("DEC's vertical format", () => {
    itPlaces(print, [
      ['DLE goes to the half page', ['A', DLE, 'B', DLE, 'C'], 'A@0,0 B@0,360 C@0,0#2'],
      ['DC1 to an even line', ['A', DC1, 'B', LF, DC1, 'C'], 'A@0,0 B@0,24 C@0,48'],
      ['DC2 to every third', ['A', LF, DC2, 'B'], 'A@0,0 B@0,36'],
      ['DC4 to every tenth', ['A', DC4, 'B', repeat(5, DC4), 'C'], 'A@0,0 B@0,120 C@0,0#2'],
      ['VT to every twentieth', ['A', VT, 'B', VT, 'C', VT, 'D'], 'A@0,0 B@0,240 C@0,480 D@0,0#2'],
      ['DC3 passes the margin', [repeat(59, LF), 'A', DC3, 'B'], 'A@0,708 B@0,720', { 'skip-perforation': 'on' }],
      ['which LF keeps', [repeat(59, LF), 'A', LF, 'B'], 'A@0,708 B@0,0#2', { 'skip-perforation': 'on' }],
    ]);
  });

  describe("Printronix's forms unit", () => {
    const form = [RS, [1, 2, 3, 2, 12, 3].map(channel), US];

    itPlaces(print, [
      ['goes to the next line of a channel', [form, 'A', channel(3), 'B', channel(3), 'C'], 'A@0,0 B@0,24 C@0,60'],
      ['on the next form if need be', [form, 'A', VT, 'B', channel(2), 'C'], 'A@0,0 B@0,48 C@0,12#2'],
      ['is cleared by an empty load', [form, RS, US, 'A', DC2, 'B'], 'A@0,0 B@0,36'],
    ]);

    it('sets the length of the form', async () => expect((await print([form, 'A'])).pages[0].height).toBe(72));

    it('warns of a channel that it lacks, and of a load with no end', async () => {
      expect(await print([form, channel(9), 'A'])).toMatchObject({ places: 'A@0,12', warnings: ['bad-parameter@8'] });
      expect(await print([RS, DLE, 'A'])).toMatchObject({ places: 'A@0,0', warnings: ['bad-parameter@0'] });
    });
  });

  describe('plot lines', () => {
    it.each([
      ['first', [ENQ, 0x41, 0x20]],
      ['between', [0x41, ENQ, 0x20]],
      ['last, among other controls', [0x41, BEL, 0x20, ENQ, CR]],
    ])('have ENQ %s, and bit 0 on the left', async (_, line) => {
      expect(await print([line, LF, ENQ, 0x42, LF, 'A'])).toMatchObject({
        dots: '0,0 13.2,0 1.2,1',
        places: 'A@0,2',
        warnings: [],
      });
    });

    it('take DEL for six dots', async () =>
      expect((await print([DEL, ENQ])).dots).toBe('0,0 1.2,0 2.4,0 3.6,0 4.8,0 6,0'));

    it('interleave an EOT line with the next', async () =>
      expect((await print([EOT, 'A', ENQ, LF, 'A', ENQ, LF, 'A', ENQ])).dots).toBe('0.6,0 0,0 0,1'));

    it('start again after CR', async () => expect((await print([ENQ, 'A', CR, 'B'])).dots).toBe('0,0 1.2,0'));

    it('end at FF', async () => expect((await print([ENQ, 'A', FF, 'B', LF, 'C'])).places).toBe('B@0,0#2 C@0,12#2'));

    it('have 90 dots an inch by a switch', async () =>
      expect((await print(['B', ENQ], { 'plot-density': 90 })).dots).toBe('0.8,0'));

    it('lose what passes 132 bytes, with a warning', async () =>
      expect(await print(['@'.repeat(131), 'AA', ENQ])).toMatchObject({
        dots: '943.2,0',
        text: '',
        warnings: ['lost-ink@0'],
      }));

    it('may follow carriage control', async () =>
      expect((await printout(repeat(2, ' ', ENQ, 'A', LF), { model: 'line', lineEnds: 'asa' })).dots).toBe('0,0 0,1'));
  });

  itCoversEveryCommand();
});

describe('detection', () => {
  const wide = 'TOTAL'.padEnd(120, '.');

  it.each([
    ['line', 'DC3 after each line', repeat(3, 'A LINE', CR, DC3)],
    ['line', "one of DEC's codes among line feeds", ['Title', CR, DC1, 'A line', CRLF]],
    ['line', 'fill that an Epson would take text back for', repeat(2, 'Name', HT, DEL, DEL, 'Value', CRLF)],
    ['line', 'plot lines', repeat(3, 'jUjU', ENQ, LF)],
    ['line', 'a loaded form', [RS, DLE, repeat(30, DC1), US, 'Text', LF]],
    ['line', "Hercules' form feeds", repeat(2, wide, LF, wide, LF, 'END', CR, FF)],
    ['line', 'a separator page', ['****A  START  JOB   12  PAYROLL'.padEnd(120), 'START  A****', LF]],
    ['fx80', 'plain wide text', repeat(3, repeat(5, wide, LF), FF)],
    ['fx80', 'fill that does no harm', repeat(3, DEL, DEL, 'Text', CRLF)],
    ['fx80', 'XOFF and XON', repeat(3, 'Text', CR, DC3, DC1, LF)],
    ['fx80', 'the end of condensed', [0x0f, 'Small', CR, DC2, 'Large', CRLF]],
    ['fx80', 'an escape sequence', [ESC, '@', repeat(2, wide, LF, wide, FF)]],
  ])('finds the %s by %s', async (model, _, parts) => expect((await detect(job(parts))).model).toBe(model));
});
