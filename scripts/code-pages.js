// Writes dist/code-pages.json, so that no job has to load iconv-lite to have its code page guessed.
import { writeFileSync } from 'node:fs';
import { CODE_PAGES, decodeUpperHalf, TABLE_OF_PAGES } from '../src/glyphs/code-pages.js';

const pages = CODE_PAGES.map((name) => [name, decodeUpperHalf(name).join('')]);
writeFileSync(TABLE_OF_PAGES, JSON.stringify(pages));
