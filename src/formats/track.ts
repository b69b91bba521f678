import type { Alignment } from '../geometry/alignment.js';
import type { Chainage } from '../geometry/chainage/chainage.js';

/** A named alignment, as the writers take it. */
export interface Track {
  name: string;
  alignment: Alignment;
  /** From 0 by default. */
  chainage?: Chainage;
}
