import { describe, expect, it } from 'vitest';
import { ESC } from '../support/bytes.js';
import { printerUnderTest } from '../support/printout.js';
import { describeApple, describeCitohCore } from './citoh-family.js';
import { itPlaces } from './placements.js';

const { print, itCoversEveryCommand } = printerUnderTest('stc504-apple');

describeCitohCore(print);
describeApple(print);

describe('stc504-apple', () => {
  itPlaces(print, [
    ['ESC Q is 17.1 characters an inch', [ESC, 'QAB'], 'A@0,0 B@4.2,0'],
    ['so is the pitch switch', 'AB', 'A@0,0 B@4.2,0', { pitch: '17' }],
  ]);

  it.each([...'PrnS'])('lacks ESC %s of the ImageWriter', async (letter) => {
    expect((await print([ESC, letter, 'A'])).warnings).toEqual(['unknown-command@0']);
  });

  itCoversEveryCommand();
});
