// Every format, and none of the shapers: their tables are slow to load, and a printer sets one character at a time.
import { registerFormat } from 'fontkit/core';
import { DFont } from 'fontkit/formats/DFont';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';

for (const format of [TTFFont, WOFFFont, WOFF2Font, TrueTypeCollection, DFont]) registerFormat(format);

export { create } from 'fontkit/core';
