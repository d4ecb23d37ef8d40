// Opens PDFs in Chromium's own viewer. The builds of PDFium for other hosts draw differently, and hide its costs.
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const POLL_MS = 500;
const IDLE_SECONDS = 0.03;

/** `CHROMIUM`, or the one on the path, if there is one. */
export const chromiumPath = () =>
  process.env.CHROMIUM ?? (String(spawnSync('which', ['chromium']).stdout ?? '').trim() || undefined);

export const launchChromium = () =>
  chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic'] });

/** The processor seconds that a fresh browser takes to start and draw a PDF, and the share of its renderers. */
export async function costOfOpening(pdf, screenshot) {
  const browser = await launchChromium();
  try {
    const session = await browser.newBrowserCDPSession();
    const page = await browser.newPage({ viewport: { width: 1200, height: 1200 } });
    await page.goto(pathToFileURL(pdf).href);
    const sum = (processes) => processes.reduce((seconds, { cpuTime }) => seconds + cpuTime, 0);
    let processes = [];
    for (let idlePolls = 0; idlePolls < 3;) {
      await sleep(POLL_MS);
      const before = sum(processes);
      processes = (await session.send('SystemInfo.getProcessInfo')).processInfo;
      idlePolls = sum(processes) - before < IDLE_SECONDS ? idlePolls + 1 : 0;
    }
    if (screenshot) await page.screenshot({ path: screenshot });
    return { all: sum(processes), renderers: sum(processes.filter(({ type }) => type === 'renderer')) };
  } finally {
    await browser.close();
  }
}
