import type { DxfWriter } from '@tarikjabiri/dxf';
import type { Locale } from '../../../geometry/language/phrase.js';
import { addLayer } from './drawing.js';

/** AutoCAD's colour index. `ink` is black on a white ground and white on a black one. */
const COLOURS = { red: 1, green: 3, ink: 7, violet: 200 };

const LAYERS = {
  straight: { en: 'straights', pl: 'proste', colour: COLOURS.green },
  transition: { en: 'transitions', pl: 'krzywe_przejściowe', colour: COLOURS.violet },
  arc: { en: 'arcs', pl: 'łuki', colour: COLOURS.red },
  'main-point': { en: 'main_points', pl: 'punkty_główne', colour: COLOURS.ink },
  hectometre: { en: 'hectometres', pl: 'hektometry', colour: COLOURS.ink },
  vertex: { en: 'vertices', pl: 'wierzchołki', colour: COLOURS.ink },
  equation: { en: 'equations', pl: 'przeskoki_kilometrażu', colour: COLOURS.ink },
  name: { en: 'name', pl: 'nazwa', colour: COLOURS.ink },
};

type LayerKind = keyof typeof LAYERS;

export type TrackLayers = (kind: LayerKind) => string;

/** Names one track's layers, and adds each to the drawing when it is first used, so that none is empty. */
export function trackLayers(drawing: DxfWriter, stem: string, locale: Locale): TrackLayers {
  const added = new Set<LayerKind>();
  return (kind) => {
    const name = `${stem}_${LAYERS[kind][locale]}`;
    if (!added.has(kind)) addLayer(drawing, name, LAYERS[kind].colour);
    added.add(kind);
    return name;
  };
}
