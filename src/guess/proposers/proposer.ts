import type { Reading } from '../../reading/reading.js';
import type { Given } from '../given.js';
import type { Proof } from '../proof.js';

/** Looks for one thing in the best proof so far, and offers readings that might do better. It decides nothing. */
export type Proposer = (proof: Proof, given: Given) => Reading[];

/** A proposer that may first have to load models. */
export type ModelProposer = (proof: Proof, given: Given) => Promise<Reading[]>;

export const withSwitch = (reading: Reading, name: string, value: string): Reading => ({
  ...reading,
  switches: { ...reading.switches, [name]: value },
});
