// Runs the bundle on a few jobs and saves the code that V8 compiled for them, for dist/load.cjs to start from.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loaded from '../dist/load.cjs';

const JOB =
  '\x1b@\x1bEBold\x1bF \x1b-1ruled\x1b-0\r\n\x0fsmall\x12\tx\r\n\x1bD\x05\0\x1b*\x03\x02\0\x81\x42\r\x1bJ\x18\f';

const folder = mkdtempSync(join(tmpdir(), 'pinfeed-'));
writeFileSync(join(folder, 'job.prn'), JOB, 'latin1');
for (const format of ['pdf', 'png'])
  process.exitCode ||= await loaded.bundle.main([join(folder, 'job.prn'), '-qf', format]);
rmSync(folder, { recursive: true });
writeFileSync(loaded.codeFile, loaded.script.createCachedData());
