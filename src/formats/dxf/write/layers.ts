import type { DxfWriter } from '@tarikjabiri/dxf';
import type { Locale, Phrase } from '../../../geometry/language/phrase.js';
import { addLayer } from './drawing.js';

/** AutoCAD's colour index. `ink` is black on a white ground and white on a black one. */
const COLOURS = { red: 1, green: 3, ink: 7, grey: 8, violet: 200 };

type LayerTable<Kind extends string> = Record<Kind, Phrase & { colour: number }>;

const TRACK_LAYERS = {
  straight: { en: 'straights', pl: 'proste', colour: COLOURS.green },
  transition: { en: 'transitions', pl: 'krzywe_przejściowe', colour: COLOURS.violet },
  arc: { en: 'arcs', pl: 'łuki', colour: COLOURS.red },
  tangent: { en: 'tangents', pl: 'styczne', colour: COLOURS.grey },
  'curve-data': { en: 'curve_data', pl: 'parametry_łuków', colour: COLOURS.ink },
  'main-point': { en: 'main_points', pl: 'punkty_główne', colour: COLOURS.ink },
  hectometre: { en: 'hectometres', pl: 'hektometry', colour: COLOURS.ink },
  vertex: { en: 'vertices', pl: 'wierzchołki', colour: COLOURS.ink },
  equation: { en: 'equations', pl: 'przeskoki_kilometrażu', colour: COLOURS.ink },
  end: { en: 'ends', pl: 'początek_i_koniec', colour: COLOURS.ink },
  name: { en: 'name', pl: 'nazwa', colour: COLOURS.ink },
} satisfies LayerTable<string>;

/** No name here ends like a track's layer, so no track's name can clash with them. */
const COMMON_LAYERS = {
  grid: { en: 'Grid_crosses', pl: 'Siatka_krzyży', colour: COLOURS.grey },
  note: { en: 'Drawing_note', pl: 'Opis_rysunku', colour: COLOURS.ink },
} satisfies LayerTable<string>;

export type TrackLayerKind = keyof typeof TRACK_LAYERS;
/** With `fits` false it names the kind's twin layer, for texts that have no room. That one is switched off. */
type Layers<Kind> = (kind: Kind, fits?: boolean) => string;
export type TrackLayers = Layers<TrackLayerKind>;
export type CommonLayers = Layers<keyof typeof COMMON_LAYERS>;

/** What the name of a layer for texts without room ends with. */
export const OVERFLOW_NAME: Phrase = { en: 'no_room', pl: 'brak_miejsca' };

/** Names layers, and adds each to the drawing when it is first used, so that none is empty. */
function layersOf<Kind extends string>(
  drawing: DxfWriter,
  table: LayerTable<Kind>,
  prefix: string,
  locale: Locale,
): Layers<Kind> {
  const added = new Set<string>();
  return (kind, fits = true) => {
    const { colour, [locale]: word } = table[kind];
    const name = prefix + word + (fits ? '' : `_${OVERFLOW_NAME[locale]}`);
    // A negative colour switches a layer off.
    if (!added.has(name)) addLayer(drawing, name, fits ? colour : -colour);
    added.add(name);
    return name;
  };
}

export function trackLayers(drawing: DxfWriter, stem: string, locale: Locale): TrackLayers {
  return layersOf(drawing, TRACK_LAYERS, `${stem}_`, locale);
}

export function commonLayers(drawing: DxfWriter, locale: Locale): CommonLayers {
  return layersOf(drawing, COMMON_LAYERS, '', locale);
}
