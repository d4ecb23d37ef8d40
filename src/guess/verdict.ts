import { isDoubleByte } from '../glyphs/double-byte.js';
import { CATALOGUE } from '../models/catalogue.js';
import type { Model } from '../printer/model.js';
import type { Reading } from '../reading/reading.js';
import { MEANING } from './clues.js';
import { type Given, openModels } from './given.js';
import { explain, MARGIN_OF_DOUBT, scoreOf } from './judge.js';
import { Proof } from './proof.js';
import { hasSign, needsSign, onModel } from './proposers/models.js';
import { type Alternative, alternativesAmong, noteOn } from './rivals.js';
import { wrappedRows } from './rows.js';
import type { Entry } from './search.js';

export type Confidence = 'high' | 'medium' | 'low';

const MOST_RIVALS = 3;

/** How sure the choice of a reading is, and what came near it. */
export class Verdict {
  readonly rivals: Alternative[];
  readonly notes: string[];
  confidence: Confidence;
  /** The best proof goes on to print the job, so what it showed is put down now. */
  readonly evidence: string[];

  /** Each list of entries has the best first. */
  constructor(
    private readonly meanings: Entry[],
    private readonly pages: Entry[],
    private readonly given: Given,
    private readonly isDamaged: boolean,
  ) {
    const { proof } = pages[0]!;
    this.rivals = this.alternatives(MARGIN_OF_DOUBT, MOST_RIVALS);
    // Rivals that begin with the same flag are one doubt.
    const kindOf = ({ flags }: Alternative): string => flags.split(' ')[0]!;
    this.notes = this.rivals
      .filter((rival, i) => this.rivals.findIndex((other) => kindOf(other) === kindOf(rival)) === i)
      .map((rival) => noteOn(proof.reading, rival));
    const { encoding } = proof.reading;
    if (given.encoding === 'auto' && isDoubleByte(encoding))
      this.notes.unshift(`this job looks like double-byte text, and is read as ${encoding}; --encoding names another`);
    if (given.paper.width && !given.exact && !('columns' in given.switches) && wrappedRows(proof) > 0)
      this.notes.push(
        'some rows are too wide for this paper, and wrap; to keep them whole, name the paper with --fit instead',
      );
    const isFaulty = isDamaged || proof.complaints > proof.commands / 4 + 1;
    this.confidence = isFaulty
      ? 'low'
      : this.notes.length + proof.unknownEscapes + proof.badParameters > 0
        ? 'medium'
        : 'high';
    this.evidence = explain(proof, MEANING, given);
  }

  addDoubt(note: string): void {
    this.notes.push(note);
    if (this.confidence === 'high') this.confidence = 'medium';
  }

  /** The next best readings that print differently, however far behind within `margin`. */
  alternatives(margin: number, most: number): Alternative[] {
    const [meant, { reading }] = [this.meanings[0]!.proof.reading, this.pages[0]!.proof];
    // What was found out about the pages holds for another meaning too.
    const ofPages = Object.entries(reading.switches).filter(([name, value]) => meant.switches[name] !== value);
    const completed = (other: Reading): Reading => ({
      ...other,
      switches: { ...other.switches, ...Object.fromEntries(ofPages) },
      endAt: other.endAt === meant.endAt ? reading.endAt : other.endAt,
    });
    const all = [
      ...alternativesAmong(this.meanings, this.given, margin, most).map((other) => ({
        ...other,
        reading: completed(other.reading),
      })),
      ...alternativesAmong(this.pages, this.given, margin, most),
    ];
    const distinct = new Map(all.map((other) => [other.flags, other]));
    return [...distinct.values()].sort((a, b) => Number(b.isRival) - Number(a.isRival)).slice(0, most);
  }

  /** Every other model under the same repairs, the best first, with its score less the winner's. */
  async runnersUp(): Promise<{ model: Model; score: number; evidence: string[] }[]> {
    const { given, meanings } = this;
    const [{ proof: best, score: bestScore }] = meanings as [Entry];
    const listings = CATALOGUE.filter((listing) => !needsSign(listing) || hasSign(listing, best.sample));
    return (await openModels(given, listings))
      .filter((model) => model !== best.reading.model)
      .flatMap((model) => onModel(best.reading, model, given))
      .map((reading) => new Proof(reading, best.sample, given, true).run())
      .map((proof) => ({
        model: proof.reading.model,
        score: Math.round(100 * (scoreOf(proof, MEANING, given) - bestScore)) / 100,
        evidence: explain(proof, MEANING, given),
      }))
      .sort((a, b) => b.score - a.score);
  }

  /** The verdict on the model, when the repairs that were weighed with it are not applied. */
  ofModelsAlone(): Verdict {
    const { model } = this.meanings[0]!.proof.reading;
    const meanings = this.meanings.filter(({ proof }, i) => i === 0 || proof.reading.model !== model);
    return new Verdict(meanings, this.pages.slice(0, 1), this.given, this.isDamaged);
  }
}
