import { type Accented, type AccentKit, compose } from './accents.js';
import { lookAlike } from './aliases.js';
import type { DotRows } from './dots.js';
import { enlarge, reduce, slant } from './reshape.js';
import { sheet, type GlyphSource } from './sheet.js';

export type FaceName = 'draft' | 'italic' | 'nlq' | 'commodore';

interface Face {
  readonly columns: number;
  readonly drawn: GlyphSource;
  readonly accents?: AccentKit;
  /** Makes a missing glyph out of the draft one. */
  readonly fromDraft?: (rows: DotRows) => DotRows;
}

/** ASCII has a sheet to itself, so that plain text reads one small file. The others are read in turn until one answers. */
function sheets(asciiName: string, ...otherNames: string[]): GlyphSource {
  const ascii = sheet(asciiName);
  const others = otherNames.map(sheet);
  return (char) => {
    if (char < '\x80') return ascii(char);
    for (const other of others) {
      const rows = other(char);
      if (rows) return rows;
    }
    return undefined;
  };
}

const reshaped =
  (source: GlyphSource, reshape: (rows: DotRows) => DotRows | undefined): GlyphSource =>
  (char) => {
    const rows = source(char);
    return rows && reshape(rows);
  };

const draftMarks = sheet('draft-accents');

export const FACES: Readonly<Record<FaceName, Face>> = {
  draft: {
    columns: 11,
    drawn: sheets(
      'draft',
      'draft-latin',
      'draft-symbols',
      'draft-greek',
      'draft-cyrillic',
      'draft-hebrew',
      'draft-japanese',
      'draft-technical',
    ),
    accents: { marks: draftMarks, xHeightRow: 2 },
  },
  italic: {
    columns: 11,
    drawn: sheets('italic'),
    accents: {
      marks: reshaped(draftMarks, slant),
      xHeightRow: 2,
    },
    fromDraft: slant,
  },
  nlq: {
    columns: 23,
    drawn: sheets('nlq', 'nlq-extended', 'nlq-greek-cyrillic'),
    accents: { marks: sheet('nlq-accents'), xHeightRow: 4 },
    fromDraft: enlarge,
  },
  commodore: {
    columns: 6,
    drawn: sheet('commodore'),
    accents: {
      // There are no rows under the baseline: a letter with a mark there is reduced whole from the draft face.
      marks: reshaped(draftMarks, (mark) => (mark[0] === 0 ? undefined : reduce(mark))),
      xHeightRow: 2,
    },
    fromDraft: reduce,
  },
};

/** Tries a composition, the face's own drawing, a look-alike and last the draft glyph. */
export function findGlyph(face: Face, char: string): Accented | undefined {
  if (char === ' ') return { rows: [] };
  const letters: GlyphSource = (letter) => findGlyph(face, letter)?.rows;
  const composed = char >= '\x80' && face.accents && compose(char, letters, face.accents);
  if (composed) return composed;
  const rows = face.drawn(char);
  if (rows || char < '\x80') return rows && { rows };
  const twin = lookAlike(char);
  if (twin) return findGlyph(face, twin);
  const draft = face.fromDraft && findGlyph(FACES.draft, char);
  return draft && { rows: face.fromDraft(draft.rows), ...(draft.mark && { mark: face.fromDraft(draft.mark) }) };
}
