// Writes records as a mainframe's files hold them.
import { ebcdicTable } from '../../src/reading/ebcdic.js';

export const ascii = (text) => Buffer.from(text, 'latin1');

export const ebcdic = (text, page = 'cp037') =>
  Buffer.from([...text].map((char) => (char === '\n' ? 0x15 : ebcdicTable(page).indexOf(char, 0x40))));

export const fixed = (records, length, blank = 0x40) =>
  Buffer.concat(records.map((record) => Buffer.concat([record, Buffer.alloc(length - record.length, blank)])));

export const prefixed = (data) => Buffer.concat([Buffer.of((data.length + 4) >> 8, data.length + 4, 0, 0), data]);

export const variable = (records) => Buffer.concat(records.map(prefixed));

const MOVE_ONLY = { ' ': 0x0b, 0: 0x13, '-': 0x1b, 1: 0x8b, '+': 0x03 };

/** ASA lines that begin with a new page, as records of machine code: a move, and then text that does not move. */
export const inMachineCode = (lines) =>
  lines.flatMap((line) => [Buffer.of(MOVE_ONLY[line[0]]), Buffer.concat([Buffer.of(0x01), ebcdic(line.slice(1))])]);
