import type { Bend } from '../../../geometry/chainage/marks.js';
import { translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import { toWorld, type Point } from '../../../geometry/plane.js';
import { extentOf, type Extent } from '../../extent.js';
import type { Track } from '../../track.js';
import { boundsOf } from './boxes.js';
import { addGridCrosses } from './grid-crosses.js';
import { LabelLayout, type Label, type Placement } from './label-layout.js';
import { OVERFLOW_NAME, type CommonLayers, type TrackLayers } from './layers.js';
import { TICK, type Pen } from './pen.js';
import { onGround } from './scale.js';
import { LABEL_KINDS, trackLabels, type LabelKind } from './track-labels.js';

/** A track with what has been worked out for drawing it. */
export interface PlanTrack extends Track {
  layers: TrackLayers;
  /** Its elements as rough polylines. */
  outlines: Point[][];
  bends: Bend[];
}

interface PlanSettings {
  crs: string;
  locale: Locale;
  scale: number;
}

const NOTE = {
  scale: { en: 'Scale 1:{scale}', pl: 'Skala 1:{scale}' },
  grid: { en: '{crs}: X north, Y east', pl: '{crs}: X na północ, Y na wschód' },
  assumed: {
    en: 'Transitions drawn dashed have an assumed length,\nnot a measured one.',
    pl: 'Krzywe przejściowe (KP) narysowane linią przerywaną\nmają długość przyjętą, a nie pomierzoną.',
  },
  overflow: {
    en: 'Texts with no room at this scale: {count}. They are on\nthe layers “…_{layer}”, which are switched off.',
    pl: 'Opisy, które nie mieszczą się w tej skali: {count}.\nSą na wyłączonych warstwach „…_{layer}”.',
  },
} satisfies Record<string, Phrase>;

/** How far before the start of the first track the note stands, in millimetres on paper. */
const NOTE_OFFSET = 20;

/** From the start of a curve to its vertex, and on to its end. */
function tangentsOf({ elements, vertex }: Bend): Point[][] {
  if (!vertex || elements.length === 0) return [];
  return [
    [elements[0].start, vertex.point],
    [vertex.point, elements[elements.length - 1].end],
  ];
}

function addLabel(pen: Pen, layout: LabelLayout, kind: LabelKind, label: Label, layers: TrackLayers): Placement {
  const isParagraph = kind === 'curve-data' || kind === 'name';
  if (kind === 'vertex') pen.circle(label.point, layers(kind));
  else if (!isParagraph) pen.tick(label, layers(kind));
  const placement = kind === 'curve-data' ? layout.placeAlong(label) : layout.placeAcross(label);
  const layer = layers(kind, placement.fits);
  if (placement.leader) pen.line(...placement.leader, layer);
  pen[isParagraph ? 'paragraph' : 'text'](placement, label.label, layer);
  return placement;
}

/** What the person who receives the drawing needs to know in order to plot and read it. */
function noteOf(tracks: readonly Track[], overflow: number, { crs, locale, scale }: PlanSettings): Label {
  const hasAssumed = tracks.some(({ alignment }) => alignment.elements.some(({ assumed }) => assumed));
  const phrases = [
    NOTE.scale,
    NOTE.grid,
    ...(hasAssumed ? [NOTE.assumed] : []),
    ...(overflow > 0 ? [NOTE.overflow] : []),
  ];
  const values = { crs, scale, count: overflow, layer: OVERFLOW_NAME };
  const start = tracks[0].alignment.poseAt(0);
  return {
    point: toWorld(start, -onGround(NOTE_OFFSET, scale)),
    heading: 0,
    label: phrases.map((phrase) => translate(phrase, locale, values)).join('\n'),
    side: Math.sin(start.heading) > 0 ? -1 : 1,
  };
}

/** They are drawn before the tracks, which then cover them where the two run together. */
export function addTangents(pen: Pen, tracks: readonly PlanTrack[]): void {
  for (const { bends, layers } of tracks) {
    for (const [from, to] of bends.flatMap(tangentsOf)) pen.line(from, to, layers('tangent'));
  }
}

/** Adds the marks, texts and grid crosses that make a plan of the tracks. Returns the extent of the whole plan. */
export function annotate(pen: Pen, tracks: readonly PlanTrack[], common: CommonLayers, settings: PlanSettings): Extent {
  const { locale, scale } = settings;
  const outlines = tracks.flatMap((track) => track.outlines);
  const tangents = tracks.flatMap(({ bends }) => bends.flatMap(tangentsOf));
  const layout = new LabelLayout(outlines, tangents, scale);
  const labels = tracks.map((track) => trackLabels(track, track.bends, locale, scale));
  for (const { point } of labels.flatMap(({ vertex }) => vertex)) layout.reserve(point, TICK / 2);
  const placed = LABEL_KINDS.flatMap((kind) =>
    tracks.flatMap(({ layers }, i) => labels[i][kind].map((label) => addLabel(pen, layout, kind, label, layers))),
  );
  const extent = extentOf([...outlines, ...tangents, ...placed.map(({ box }) => boundsOf(box))]);

  const note = noteOf(tracks, placed.filter(({ fits }) => !fits).length, settings);
  const nearStart = layout.placeAlong(note);
  // Above everything else there is always room.
  const top: Point = [note.point[0], extent[1][1]];
  const notePlace = nearStart.fits ? nearStart : layout.placeAlong({ ...note, point: top, side: 1 });
  pen.paragraph(notePlace, note.label, common('note'));

  const coordinates = addGridCrosses(pen, layout, tracks, scale, () => common('grid'));
  return extentOf([extent, ...[notePlace, ...coordinates].map(({ box }) => boundsOf(box))]);
}
