import { PinfeedError } from '../common/errors.js';
import { fontFor } from '../glyphs/fonts.js';
import { NINE_PIN } from '../glyphs/heads.js';
import type { Alternative } from '../guess/rivals.js';
import { REHEARSED } from '../guess/sample.js';
import type { Verdict } from '../guess/verdict.js';
import type { Rgb } from '../page/colors.js';
import type { Page, TextRun } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { INCH, inches, PICA } from '../page/units.js';
import type { Reading } from '../reading/reading.js';
import type { Lookahead } from '../source/chunks.js';
import { Job } from './job.js';
import type { Settings } from './options.js';

const MOST_OTHERS = 3;
/** Well past the margin of doubt: a person who asks for the sheet thinks that the guess is wrong. */
const FURTHEST_BEHIND = 40;
const [GAP, CAPTION, LONGEST_SHOWN, WIDEST] = [inches(1, 4), inches(3, 4), inches(15), inches(26)];
const BACKGROUND: Rgb = [214, 219, 226];

/** The readings that are worth a look besides the chosen one. */
export const otherReadings = (verdict: Verdict | undefined): Alternative[] =>
  verdict?.alternatives(FURTHEST_BEHIND, MOST_OTHERS) ?? [];

/** The first page that a job prints, if any, under a reading or else the one that is guessed. */
export async function firstPageOf(bytes: Buffer, settings: Settings, reading?: Reading): Promise<Page | undefined> {
  const job = await Job.open(bytes, { ...settings, stationery: 'plain' }, undefined, reading);
  for await (const page of job.pages()) return page;
  return undefined;
}

function caption(text: string, x: number, y: number, room: number, style: number): TextRun {
  const pitch = Math.min(1.2 * PICA, Math.floor(room / text.length));
  const font = fontFor({ head: NINE_PIN, style, pitch, width: pitch, advance: pitch });
  return { x, y, advance: pitch, text, length: text.length, font, color: 'black', offset: 0 };
}

/** Pages side by side, each under two lines of caption. */
function sideBySide(panels: { page: Page; title: string; subtitle: string }[]): Page {
  const top = CAPTION;
  const height = top + Math.min(LONGEST_SHOWN, Math.max(...panels.map(({ page }) => page.height))) + GAP;
  const sheet: Page = {
    number: 1,
    width: GAP,
    height,
    origin: { x: 0, y: 0 },
    text: [],
    carried: [],
    bands: [],
    stationery: [],
  };
  const shade = (x: number, y: number, width: number, depth: number): void =>
    void sheet.stationery.push({ shape: 'rectangle', x, y, width, height: depth, color: BACKGROUND });
  shade(0, 0, GAP, height);
  for (const { page, title, subtitle } of panels) {
    const left = sheet.width;
    const bottom = top + Math.min(LONGEST_SHOWN, page.height);
    const placed = <Mark extends { x: number; y: number }>(marks: Mark[]): Mark[] =>
      marks
        .map((mark) => ({ ...mark, x: left + page.origin.x + mark.x, y: top + page.origin.y + mark.y }))
        .filter(({ y }) => y < bottom);
    sheet.text = sheet.text.concat(
      caption(title, left, inches(1, 8), page.width, STYLE.bold | STYLE['double-height']),
      caption(subtitle, left, INCH / 2, page.width, 0),
      placed(page.text),
    );
    sheet.bands = sheet.bands.concat(placed(page.bands));
    shade(left, 0, page.width, top);
    shade(left, bottom, page.width, height - bottom);
    shade(left + page.width, 0, GAP, height);
    sheet.width += page.width + GAP;
  }
  return { ...sheet, scale: Math.min(1, WIDEST / sheet.width) };
}

/** The first page under each likely reading, with the flags that give it. */
export async function rivalSheet(stream: Lookahead, settings: Settings): Promise<Page> {
  const bytes = await stream.peek(0, REHEARSED + 1);
  const { reading, verdict } = (await Job.open(bytes, settings)).choice;
  const others = otherReadings(verdict).map((other) => ({
    reading: other.reading,
    title: other.flags,
    subtitle: other.isRival ? 'nearly as likely' : 'less likely',
  }));
  const panels = [];
  for (const panel of [{ reading, title: 'no flags', subtitle: `chosen: ${reading.model.name}` }, ...others]) {
    const page = await firstPageOf(bytes, settings, panel.reading);
    if (page) panels.push({ ...panel, page });
  }
  if (panels.length === 0)
    throw new PinfeedError(
      'empty',
      "the job prints nothing, so there is no page to draw; check the capture with 'pinfeed trace'",
    );
  return sideBySide(panels);
}
