import type { Alignment } from '../geometry/alignment.js';
import type { Chainage } from '../geometry/chainage/chainage.js';
import type { TrackDesign } from './project/project.js';

/** A named alignment, as the writers take it. */
export interface Track {
  name: string;
  alignment: Alignment;
  /** From 0 by default. */
  chainage?: Chainage;
  /** What the editor made it from. GeoJSON carries it, so that the track can be edited again. */
  design?: TrackDesign;
}
