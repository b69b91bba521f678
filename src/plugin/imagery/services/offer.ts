import type { Extent } from 'ol/extent.js';
import { isLonLat } from '../../../formats/surveys/systems.js';
import type { Backdrop } from '../stack.js';

/** A layer that a service's capabilities list. */
export interface Offer {
  id: string;
  systems: readonly string[];
  backdrop: Backdrop;
}

/** Bounds in degrees, unless the service's are missing or nonsense. */
export function boundsIn(extent: Extent | undefined): Extent | undefined {
  const [west, south, east, north] = extent ?? [];
  return west < east && south < north && isLonLat([west, south]) && isLonLat([east, north]) ? extent : undefined;
}
