// Takes the README's picture of an index, in Chromium, from the samples and one job whose code page is in doubt.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../../bench/chromium.js';
import { writeJobs } from './archive.js';
import { SAMPLES } from './make.js';

const EXECUTABLE = fileURLToPath(new URL('../../bin/pinfeed.js', import.meta.url));
const SHOWN = ['chart.prn', 'invoice.prn', 'letter.prn', 'poster.prn', 'report.prn'];

/** Byte 0xF8 is a degree sign in one code page and a letter in another. */
const LABEL = ['PARCEL 0412', '', 'Ribbons, 24 boxes', 'By ship to Troms\xf8', 'Handle with care'].map(
  (line) => `\x1bE\x0e  ${line}\r\n`,
);

export async function indexScreenshot() {
  const cwd = mkdtempSync(join(tmpdir(), 'pinfeed-picture-'));
  const browser = await launchChromium();
  try {
    const samples = SAMPLES.filter(({ name }) => SHOWN.includes(name)).map((sample) => [sample.name, sample.bytes]);
    writeJobs(join(cwd, 'captures'), [...samples, ['label.prn', Buffer.from(`\r\n\r\n${LABEL.join('')}`, 'latin1')]]);
    spawnSync(process.execPath, [EXECUTABLE, 'captures', '-o', 'archive', '--index', 'index.html'], { cwd });
    const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, deviceScaleFactor: 1.25 });
    await page.goto(pathToFileURL(join(cwd, 'index.html')).href, { waitUntil: 'networkidle' });
    const { y, height } = await page.locator('#list').boundingBox();
    return await page.screenshot({ clip: { x: 0, y: 0, width: 1280, height: Math.ceil(y + height + 24) } });
  } finally {
    await browser.close();
    rmSync(cwd, { recursive: true });
  }
}
