import type { ConvertOptions } from '../../job/public-types.js';

/** Later options outrank earlier ones, switch by switch. */
export const overlaid = (...layers: ConvertOptions[]): ConvertOptions =>
  layers.reduce((under, over) => ({ ...under, ...over, ...(over.set && { set: { ...under.set, ...over.set } }) }), {});
