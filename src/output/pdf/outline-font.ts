import type * as Fontkit from 'fontkit';
import { memo } from '../../common/memo.js';
import type { Document, Reference } from './document.js';
import { addProgram, hex, unicodeMap } from './font-objects.js';

/** A character of an outline font: its code in hex, and its width in thousandths of an em. */
export interface OutlineCharacter {
  code: string;
  width: number;
}

/** The characters of a font file that a document uses. */
export class OutlineFont {
  readonly reference: Reference;
  private readonly subset: Fontkit.Subset;
  private readonly characters = new Map<string, OutlineCharacter>();
  private readonly widths: number[];
  private readonly byCode = new Map<number, string>();

  constructor(
    private readonly document: Document,
    readonly name: string,
    private readonly font: Fontkit.Font,
  ) {
    this.reference = document.reserve();
    this.subset = font.createSubset();
    this.widths = [this.scaled(font.getGlyph(0).advanceWidth)];
  }

  character(char: string): OutlineCharacter {
    return memo(this.characters, char, this.include);
  }

  private readonly include = (char: string): OutlineCharacter => {
    const glyph = this.font.glyphForCodePoint(char.codePointAt(0)!);
    // The published type is wrong: this is the glyph's number in the subset.
    const code = Number(this.subset.includeGlyph(glyph));
    if (!this.byCode.has(code)) this.byCode.set(code, char);
    return { code: hex(code, 4), width: (this.widths[code] = this.scaled(glyph.advanceWidth)) };
  };

  end(): void {
    const { document, font } = this;
    const { minX, minY, maxX, maxY } = font.bbox;
    const isCff = 'cff' in this.subset;
    const { name, descriptor } = addProgram(document, {
      family: font.postscriptName ?? 'Unnamed',
      bytes: this.subset.encode(),
      isCff,
      box: [minX, minY, maxX, maxY].map((edge) => this.scaled(edge)),
      ascent: this.scaled(font.ascent),
      descent: this.scaled(font.descent),
      capHeight: this.scaled(font.capHeight || font.ascent),
      italicAngle: font.italicAngle,
    });
    const glyphs = document.add(
      `/Type/Font/Subtype${isCff ? '/CIDFontType0' : '/CIDFontType2/CIDToGIDMap/Identity'}/BaseFont/${name}` +
        `/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor ${descriptor}/W[0[${this.widths.join(' ')}]]`,
    );
    const toUnicode = document.addStream(unicodeMap(4, [...this.byCode]));
    document.add(
      `/Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H/DescendantFonts[${glyphs}]/ToUnicode ${toUnicode}`,
      this.reference,
    );
  }

  private scaled(units: number): number {
    return Math.round((units * 1e6) / this.font.unitsPerEm) / 1000;
  }
}
