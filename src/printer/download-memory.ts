import type { DownloadedGlyph, DownloadedGlyphs } from '../glyphs/downloads.js';

/** The RAM character generator. */
export class DownloadMemory {
  /** Whether codes that the job has not defined print as in ROM, instead of blank. */
  hasRomCopy = false;
  private readonly byCode = new Map<number, DownloadedGlyph>();
  private printed: DownloadedGlyphs = new Map();

  define(code: number, glyph: DownloadedGlyph): void {
    this.byCode.set(code, glyph);
  }

  get(code: number): DownloadedGlyph | undefined {
    return this.byCode.get(code);
  }

  erase(hasRomCopy: boolean): void {
    this.byCode.clear();
    this.hasRomCopy = hasRomCopy;
  }

  /** A set of glyphs in which `char` is `glyph`. A set never changes a character, since pages may hold it already. */
  setWith(char: string, glyph: DownloadedGlyph): DownloadedGlyphs {
    if ((this.printed.get(char) ?? glyph) !== glyph) this.printed = new Map();
    return this.printed.set(char, glyph);
  }
}
