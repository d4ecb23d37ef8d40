import { fontFor } from '../glyphs/fonts.js';
import { NINE_PIN } from '../glyphs/heads.js';
import type { Rgb } from '../page/colors.js';
import type { Page, TextRun } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { INCH, inches, PICA } from '../page/units.js';

export interface Panel {
  page: Page;
  title: string;
  subtitle: string;
}

const [GAP, CAPTION, WIDEST] = [inches(1, 4), inches(3, 4), inches(26)];
const BACKGROUND: Rgb = [214, 219, 226];

function caption(text: string, x: number, y: number, room: number, style: number): TextRun {
  const pitch = Math.max(1, Math.min(1.2 * PICA, Math.floor(room / (text.length || 1))));
  const font = fontFor({ head: NINE_PIN, style, pitch, width: pitch, advance: pitch });
  return { x, y, advance: pitch, text, length: text.length, font, color: 'black', offset: 0 };
}

/** Pages side by side, each under two lines of caption. */
export function sideBySide(panels: Panel[], longestShown = Infinity): Page {
  const top = CAPTION;
  const height = top + Math.min(longestShown, Math.max(...panels.map(({ page }) => page.height))) + GAP;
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
    const bottom = top + Math.min(longestShown, page.height);
    const placed = <Mark extends { x: number; y: number }>(marks: Mark[]): Mark[] =>
      marks
        .map((mark) => ({ ...mark, x: left + page.origin.x + mark.x, y: top + page.origin.y + mark.y }))
        .filter(({ y }) => y < bottom);
    sheet.text = sheet.text.concat(
      caption(title, left, inches(1, 4), page.width, STYLE.bold | STYLE['double-height']),
      caption(subtitle, left, INCH / 2, page.width, 0),
      placed(page.text),
    );
    sheet.bands = sheet.bands.concat(placed(page.bands));
    sheet.stationery = sheet.stationery.concat(
      page.stationery.map((part) => ({ ...part, x: left + part.x, y: top + part.y })),
    );
    shade(left, 0, page.width, top);
    shade(left, bottom, page.width, height - bottom);
    shade(left + page.width, 0, GAP, height);
    sheet.width += page.width + GAP;
  }
  return { ...sheet, scale: Math.min(1, WIDEST / sheet.width) };
}
