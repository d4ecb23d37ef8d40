/** A table of proportional widths, given as the characters of each width other than the usual one. */
export function widthTable(usual: number, exceptions: Record<number, string>): (char: string) => number {
  const entries = Object.entries(exceptions);
  return (char) => Number(entries.find(([, chars]) => chars.includes(char))?.[0] ?? usual);
}
