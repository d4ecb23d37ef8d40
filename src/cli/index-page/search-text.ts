/** A job's text is kept whole up to this length, and after it only as the words that are new. */
const WHOLE = 16_000;
const LONGEST = 2_000_000;

/** The text by which a job is found, in bounded room. */
export class SearchText {
  text = '';
  isCut = false;
  private readonly words = new Set<string>();

  add(page: string): void {
    const words = page.split(/\s+/).filter(Boolean);
    const isWhole = this.text.length < WHOLE;
    for (const word of words) {
      if (!isWhole && this.words.has(word)) continue;
      if ((this.isCut ||= this.text.length > LONGEST)) return;
      this.words.add(word);
      this.text += `${word} `;
    }
  }
}
