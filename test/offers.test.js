import { expect, it } from 'vitest';
import { CODE_PAGES, decodeUpperHalf, upperHalf } from '../src/glyphs/code-pages.js';
import { asSent } from '../src/guess/given.js';
import { Proof } from '../src/guess/proof.js';
import { widerCarriages } from '../src/guess/proposers/carriage.js';
import { encodings } from '../src/guess/proposers/encodings.js';
import { knowingModels } from '../src/guess/proposers/knowing-models.js';
import { otherModels } from '../src/guess/proposers/models.js';
import { detect } from '../src/index.js';
import { loadSettings } from '../src/job/options.js';
import { modelById } from '../src/models/index.js';
import { CRLF, ESC, job } from './support/bytes.js';

const given = await loadSettings({});
const proofOf = (bytes, { isWhole = true, ...changes } = {}) =>
  new Proof({ ...asSent(given), ...changes }, { bytes, isWhole }, given, true).run();
const modelsOf = async (proposer, ...parts) =>
  (await proposer(proofOf(job(parts)), given)).map(({ model }) => model.id);

it.each(CODE_PAGES)('the built table has %s as it decodes', (name) => {
  expect(upperHalf(name)).toEqual(decodeUpperHalf(name));
});

it('a head of UTF-8 that ends in mid-character is offered no code page', () => {
  const bytes = Buffer.from('Привет, мир').subarray(0, -1);
  expect(encodings(proofOf(bytes, { isWhole: false }), given).map(({ encoding }) => encoding)).toEqual(['utf-8']);
});

it('the widest carriage is offered only while a row wraps', () => {
  const widest = (columns) =>
    widerCarriages.at(-1)(proofOf(job(['12  '.repeat(columns / 4), CRLF]), { switches: { columns: '136' } }), given);
  expect(widest(120)).toEqual([]);
  expect(widest(200).map(({ switches }) => switches.columns)).toEqual(['255']);
});

it('a stray control code brings in another family only if that knows the code', async () => {
  const models = await modelsOf(otherModels, 'Text', 0x10, '05more', CRLF);
  expect(models).toContain('mps803');
  expect(models).not.toContain('diablo630');
  expect(await modelsOf(otherModels, 'Text', 0x16, 'more', CRLF)).not.toContain('mps803');
});

it('graphics that read as strays bring in the printers whose counts are digits', async () => {
  const models = await modelsOf(knowingModels, ESC, 'G0200', Array(200).fill(3), CRLF);
  expect(models).toContain('imagewriter');
  expect(models).not.toContain('lq');
  expect(await modelsOf(knowingModels, ESC, 'G0002', 3, 3, CRLF)).toEqual([]);
});

it('stray control codes in styled text bring in only the printers that obey or print them', async () => {
  const styled = (stray) => [ESC, 'EBold', ESC, 'F and ', stray, ' more', CRLF];
  expect(await modelsOf(otherModels, styled(0x16))).toEqual([]);
  expect(await modelsOf(otherModels, styled(0x15))).toContain('proprinter');
});

it('UTF-8 is not offered for one valid sequence among many other codes', () => {
  const offered = (...parts) => encodings(proofOf(job(parts)), given).map(({ encoding }) => encoding);
  expect(offered('caf\xc3\xa9 and caf\xe9', CRLF)).toContain('utf-8');
  expect(offered('caf\xc3\xa9', ' and caf\xe9'.repeat(20), CRLF)).not.toContain('utf-8');
});

it("a control code that follows an escape sequence may be another printer's parameter", async () => {
  expect(await modelsOf(otherModels, ESC, '5', 1, 'Text', CRLF)).toContain('proprinter');
});

it('with no escape sequence, the rarer printers of PETSCII wait until the commonest has won', async () => {
  const listing = ['10 PRINT"', 0x93, 0x11, 'HELLO"\r20 GOTO 10\r'];
  const models = await modelsOf(otherModels, listing);
  expect(models).toContain('mps803');
  expect(models).not.toContain('mps801');
  const won = await otherModels(proofOf(job(listing), asSent(given, modelById('mps803'))), given);
  expect(won.map(({ model }) => model.id)).toContain('mps801');
});

it("a listing in capitals has no note for a sibling's lower case", async () => {
  const listing = job(['10 PRINT"', 0x93, '":GOSUB 170\r20 PRINT"', 0x13, 0x11, 0x1d, '";:FOR J=0 TO 255\r']);
  expect(await detect(listing)).toMatchObject({ model: 'mps803', confidence: 'high', notes: [] });
});
