import { memo } from '../../memo.js';
import type { Font } from '../../page/page.js';
import { compress, type Document, type Reference, Syntax } from './document.js';
import { GLYPH_UNIT, glyphBox, glyphOperators } from './shapes.js';

/** Poppler takes a Type 3 font's size from the width of a glyph named `m`. This code holds a blank one of 0.6 em. */
const GAUGE_CODE = 1;
const GAUGE = compress('600 0 0 0 0 0 d1');
const FIRST_FREE_CODE = 128;

interface Procedure {
  box: number[];
  compressed: Buffer;
}

/** Drawn glyphs outlive a document, since a batch writes the same ones again and again. */
const procedures = new WeakMap<Font, Map<string, Procedure>>();
const unicodeMaps = new Map<string, Buffer>();
const MOST_UNICODE_MAPS = 64;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** ASCII keeps its codes, so only the rest is listed. */
function unicodeMap(beyondAscii: string[]): Buffer {
  if (unicodeMaps.size > MOST_UNICODE_MAPS) unicodeMaps.clear();
  return memo(unicodeMaps, beyondAscii.join(''), () => {
    const entries = beyondAscii.map(
      (char, i) => `<${hex(FIRST_FREE_CODE + i, 2)}> <${Buffer.from(char, 'utf16le').swap16().toString('hex')}>`,
    );
    const blocks = [entries.slice(0, 100), entries.slice(100)].filter((block) => block.length > 0);
    return compress(
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n' +
        '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n' +
        '/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n' +
        '1 begincodespacerange <00> <ff> endcodespacerange\n1 beginbfrange <20> <7e> <0020> endbfrange\n' +
        blocks.map((block) => `${block.length} beginbfchar\n${block.join('\n')}\nendbfchar\n`).join('') +
        'endcmap CMapName currentdict /CMap defineresource pop end end',
    );
  });
}

/** ASCII and up to 128 other characters of a font, each with its dots stored once. */
export class Type3Font {
  /** Which codes have been printed. Its painter sets those of ASCII itself. */
  readonly used = new Uint8Array(256);
  /** Whole units, because MuPDF drops the fractions of widths. */
  readonly width: number;
  readonly reference: Reference;
  private readonly codes = new Map<string, number>();

  constructor(
    private readonly document: Document,
    readonly name: string,
    private readonly font: Font,
    private readonly ink: 'dots' | 'pixel' | 'none',
  ) {
    this.width = Math.round(font.advance / GLYPH_UNIT);
    this.reference = document.reserve();
  }

  /** The character's code, or undefined if this font is full. */
  encode(char: string): number | undefined {
    let code = char >= ' ' && char <= '~' ? char.charCodeAt(0) : this.codes.get(char);
    if (code === undefined && FIRST_FREE_CODE + this.codes.size < 256)
      this.codes.set(char, (code = FIRST_FREE_CODE + this.codes.size));
    if (code !== undefined) this.used[code] = 1;
    return code;
  }

  end(): void {
    const { document, width } = this;
    const beyondAscii = [...this.codes.keys()];
    const last = Math.max(GAUGE_CODE, this.used.lastIndexOf(1));
    const box = [0, -400, width, 700];
    let [charProcs, differences] = [`/m ${document.addStream(GAUGE)}`, `${GAUGE_CODE}/m`];
    for (let code = GAUGE_CODE + 1; code <= last; code++) {
      if (!this.used[code]) continue;
      const procedure = this.procedureOf(
        code < FIRST_FREE_CODE ? String.fromCharCode(code) : beyondAscii[code - FIRST_FREE_CODE]!,
      );
      for (let edge = 0; edge < 4; edge++)
        box[edge] = (edge < 2 ? Math.min : Math.max)(box[edge]!, procedure.box[edge]!);
      charProcs += `/c${code} ${document.addStream(procedure.compressed)}`;
      differences += `${this.used[code - 1] ? '' : ` ${code}`}/c${code}`;
    }
    Object.assign(this.reference.data, {
      Type: 'Font',
      Subtype: 'Type3',
      Name: this.name,
      FontBBox: box,
      FontMatrix: new Syntax('[.001 0 0 .001 0 0]'),
      FirstChar: GAUGE_CODE,
      LastChar: last,
      Widths: new Syntax(`[600${` ${width}`.repeat(last - GAUGE_CODE)}]`),
      Encoding: new Syntax(`<</Type/Encoding/Differences[${differences}]>>`),
      CharProcs: new Syntax(`<<${charProcs}>>`),
      Resources: {},
      ToUnicode: document.addStream(unicodeMap(beyondAscii)),
    });
    this.reference.end();
  }

  private procedureOf(char: string): Procedure {
    const { font, ink, width } = this;
    const drawn = memo(procedures, font, () => new Map<string, Procedure>());
    return memo(drawn, ink + char, () => {
      const box = ink === 'none' ? [0, 0, 0, 0] : glyphBox(font.glyph(char));
      const operators = ink === 'none' ? '' : glyphOperators(font.glyph(char), ink);
      return { box, compressed: compress(`${width} 0 ${box.join(' ')} d1\n${operators}`) };
    });
  }
}
