import { memo } from '../../memo.js';
import type { Font, Glyph } from '../../page/page.js';
import { compress, type Document, type EmbeddedFont } from './document.js';
import { FONT_SIZE, glyphBox, glyphOperators } from './shapes.js';
import { Type3Font } from './type3.js';

export interface Form {
  name: string;
  reference: object;
}

/** A character of an embedded font: its code in hex, and its width in thousandths of an em. */
export interface EmbeddedCharacter {
  font: EmbeddedFont;
  code: string;
  width: number;
}

/** Fonts that stay open for more characters. Past this count all are written, and later text starts new ones. */
const MOST_OPEN_FONTS = 500;

/** The fonts and forms that the pages of a document share. */
export class Resources {
  private readonly inked = new Map<Font, Type3Font[]>();
  private readonly inkless = new Map<Font, Type3Font[]>();
  private readonly wholeForms = new WeakMap<Glyph, Form>();
  private readonly restForms = new WeakMap<Glyph, Form>();
  private readonly embedded = new Map<string, { font: EmbeddedFont; characters: Map<string, EmbeddedCharacter> }>();
  private count = 0;

  constructor(
    private readonly document: Document,
    private readonly ink: 'dots' | 'pixel',
  ) {}

  /** The Type 3 font that holds a font's ASCII, or, by `index`, one of those that hold its other characters. */
  type3(font: Font, isInkless: boolean, index = 0): Type3Font {
    const parts = memo(isInkless ? this.inkless : this.inked, font, () => []);
    return (parts[index] ??= new Type3Font(this.document, `T${++this.count}`, font, isInkless ? 'none' : this.ink));
  }

  /** A glyph as a drawing that no one reads; with `butFirst`, without the outline that is set as text. */
  form(glyph: Glyph, butFirst: boolean): Form {
    return memo(butFirst ? this.restForms : this.wholeForms, glyph, () => {
      const operators = glyphOperators(butFirst ? { ...glyph, outlines: glyph.outlines.slice(1) } : glyph, this.ink);
      const scale = FONT_SIZE / 1000;
      const entries = `/Type/XObject/Subtype/Form/BBox[${glyphBox(glyph).join(' ')}]/Matrix[${scale} 0 0 ${scale} 0 0]/Resources<<>>`;
      return { name: `G${++this.count}`, reference: this.document.addStream(compress(operators), entries) };
    });
  }

  character(file: string, char: string): EmbeddedCharacter {
    const { font, characters } = memo(this.embedded, file, () => ({
      font: this.document.embedFont(file),
      characters: new Map(),
    }));
    return memo(characters, char, () => {
      const [[code], [position]] = font.encode(char);
      return { font, code: code!, width: position!.advanceWidth };
    });
  }

  endPage(): void {
    if (this.inked.size + this.inkless.size > MOST_OPEN_FONTS) this.end();
  }

  end(): void {
    for (const fonts of [this.inked, this.inkless]) {
      for (const parts of fonts.values()) for (const part of parts) part.end();
      fonts.clear();
    }
  }
}
