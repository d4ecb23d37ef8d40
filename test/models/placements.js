import { expect, it } from 'vitest';

/** One test for each `[name, job, places, switches]`: the job's characters land there, with no warning. */
export const itPlaces = (print, cases) =>
  it.each(cases.map(([name, parts, places, set]) => [name, { parts, places, set }]))(
    '%s',
    async (_, { parts, places, set }) => {
      const printed = await print(parts, set);
      expect(printed.places).toBe(places);
      expect(printed.warnings).toEqual([]);
    },
  );
