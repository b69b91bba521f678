import XYZ from 'ol/source/XYZ.js';
import type { Backdrop } from '../stack.js';
import { serviceOptions } from './requests.js';

interface XyzLayer extends Omit<Backdrop, 'source'> {
  template: string;
  maxZoom: number;
}

/** Most services of tiles end here. Closer views enlarge this level. */
export const USUAL_MAX_ZOOM = 19;

export function xyzBackdrop({ template, maxZoom, ...about }: XyzLayer): Backdrop {
  return {
    ...about,
    source: (_, signal, fail) => new XYZ({ url: template, maxZoom, ...serviceOptions(signal, fail) }),
  };
}
