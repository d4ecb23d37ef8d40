import { memo } from '../common/memo.js';
import type { Font, Glyph } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { PICA } from '../page/units.js';
import { dotGlyph, hasDotGlyph } from './dot-glyphs.js';
import { patternOf } from './downloads.js';
import { type FontSpec, type Head, heightOf, REPLACEMENT } from './font-spec.js';
import { formedGlyph } from './formed-glyphs.js';

const MOST_CACHED = 2000;
const MANY_DOTS = STYLE['double-width'] | STYLE.outline | STYLE.shadow;

class CachedFont implements Font {
  readonly style: number;
  readonly pitch: number;
  readonly width: number;
  readonly advance: number;
  readonly typeface: string | undefined;
  readonly points: number | undefined;
  readonly formed: boolean;
  readonly ownFont: string | undefined;
  readonly isOutsize: boolean;
  private readonly glyphs = new Map<string, Glyph>();
  private readonly known = new Map<string, boolean>();

  constructor(private readonly spec: FontSpec) {
    ({ style: this.style, pitch: this.pitch, width: this.width, advance: this.advance } = spec);
    ({ typeface: this.typeface, points: this.points } = spec);
    // Downloaded and reversed characters exist only as dots.
    this.formed = spec.wheel !== undefined && !(spec.style & (STYLE.downloaded | STYLE.reverse));
    this.ownFont = this.formed ? spec.ownFont : undefined;
    this.isOutsize =
      spec.downloads !== undefined ||
      Math.max(spec.width, spec.advance) > PICA ||
      heightOf(spec) > 1 ||
      (spec.style & MANY_DOTS) !== 0;
  }

  has(char: string): boolean {
    return memo(this.known, char, this.canDraw);
  }

  glyph(char: string): Glyph {
    return memo(this.glyphs, char, this.draw);
  }

  pattern(char: string): string | undefined {
    const glyph = this.spec.downloads?.get(char);
    return glyph && patternOf(glyph);
  }

  private readonly canDraw = (char: string): boolean =>
    hasDotGlyph(this.spec, char) || (this.formed && !!formedGlyph(this.spec, char));

  private readonly draw = (char: string): Glyph => {
    const { spec } = this;
    if (!this.formed) return dotGlyph(spec, char);
    return formedGlyph(spec, this.has(char) && char !== REPLACEMENT ? char : '□') ?? dotGlyph(spec, char);
  };
}

const fontsByOwner = new WeakMap<object, Map<string, Font>>();

/** The one font for a spec, so that its glyphs are drawn once and written once. */
export function fontFor(spec: FontSpec): Font {
  const owner: Head | object = spec.downloads ?? spec.head;
  const fonts = memo(fontsByOwner, owner, () => new Map<string, Font>());
  const { style, pitch, width, advance, typeface, points, wheel, ownFont } = spec;
  const key = `${style} ${pitch} ${width} ${advance} ${typeface} ${points} ${wheel} ${ownFont}`;
  if (fonts.size > MOST_CACHED && !fonts.has(key)) fonts.clear();
  return memo(fonts, key, () => new CachedFont(spec));
}
