import { describe } from 'vitest';
import { printerUnderTest } from '../support/printout.js';
import { describeCommodore, describeMps } from './commodore-family.js';

const { print, itCoversEveryCommand } = printerUnderTest('mps801');

describeCommodore(print, 63);
describeMps(print);

describe('mps801', () => itCoversEveryCommand());
