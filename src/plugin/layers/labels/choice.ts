import {
  equationPoints,
  hectometres,
  mainPoints,
  vertices,
  type Mark,
  type Stretch,
} from '../../../geometry/chainage/marks.js';
import type { Locale } from '../../../geometry/language/phrase.js';
import type { Frame } from '../../../geometry/plane.js';
import { offsetFromRoot, rootOf } from '../../../tools/edits/items.js';
import type { SolvedTrack } from '../../../tools/tool.js';
import type { Scene } from '../scene.js';
import type { Screen } from '../screen.js';
import { radiusLabels } from './radii.js';

/** A tick on a track, with the text that goes beside it if there is room. */
export interface Label extends Frame {
  style: Mark['kind'] | 'kilometre' | 'radius';
  text?: string;
  /** The sides to try, 1 for left, each with the metres to the outermost track there. */
  sides: { side: number; clearance: number }[];
}

type Sides = (...order: number[]) => Label['sides'];

/** Labels are placed in this order, and one that would touch an earlier one is left out. */
const PRIORITY: Label['style'][] = ['equation', 'radius', 'kilometre', 'hectometre', 'main-point', 'vertex'];

/** In metres. A step is used while its labels are this many pixels apart. */
const STEPS = [100, 500, 1000, 5000, 10_000, 50_000, 100_000];
const LEAST_LABEL_PIXELS = 44;
const LEAST_TICK_PIXELS = 12;

/** In metres per pixel: beyond these, main points lose their chainage, and then disappear. */
const FULL_LABEL_SCALE = 2.5;
const MAIN_POINT_SCALE = 6;

/** Tracks this many pixels apart each have their own main points and radii labelled. */
const LEAST_SPACING_PIXELS = 12;

/** From the first to the last of a track's elements that are in view. */
function stretchInView({ alignment: { elements } }: SolvedTrack, screen: Screen): Stretch | undefined {
  const first = elements.find((element) => screen.seesElement(element));
  const last = first && elements.findLast((element) => screen.seesElement(element));
  return last && { from: first.distance, to: last.distance + last.length };
}

function labelAt({ point, heading, kind }: Mark, text: string | undefined, sides: Label['sides']): Label {
  return { point, heading, style: kind, text, sides };
}

/** What only one of the tracks that run side by side shows: chainage and vertices. */
function sharedLabels(track: SolvedTrack, stretch: Stretch, screen: Screen, sides: Sides, locale: Locale): Label[] {
  const { alignment, chainage } = track;
  const { scale } = screen;
  const step = STEPS.find((metres) => metres / scale >= LEAST_LABEL_PIXELS);
  if (!step) return [];
  const posts = hectometres(alignment, chainage, locale, stretch, 100 / scale >= LEAST_TICK_PIXELS ? 100 : step);
  const breaks = step <= 1000 ? equationPoints(alignment, chainage, locale) : [];
  const corners = scale <= MAIN_POINT_SCALE ? vertices(alignment, chainage, locale) : [];
  return [
    ...breaks.map((mark) => labelAt(mark, mark.label, sides(mark.side, -mark.side))),
    ...posts.map((mark): Label => {
      const tick = labelAt(mark, undefined, sides(mark.side));
      if (mark.chainage % step !== 0) return tick;
      return mark.chainage % 1000 === 0
        ? { ...tick, style: 'kilometre', text: mark.label, sides: sides(mark.side, -mark.side) }
        : { ...tick, text: mark.name };
    }),
    ...corners.map((mark) => labelAt(mark, mark.name, [{ side: mark.side, clearance: 0 }])),
  ];
}

function bundleLabels({ project, selection }: Scene, bundle: SolvedTrack[], screen: Screen, locale: Locale): Label[] {
  const { scale } = screen;
  const lead = bundle.find(({ id }) => id === selection?.track) ?? bundle[0];
  const offsets = bundle.map(({ id }) => offsetFromRoot(project, id));
  const [leftmost, rightmost] = [Math.max(...offsets), Math.min(...offsets)];
  const isSpread = (leftmost - rightmost) / scale >= LEAST_SPACING_PIXELS;

  return [lead, ...bundle.filter((track) => track !== lead && isSpread)].flatMap((track) => {
    const stretch = stretchInView(track, screen);
    if (!stretch) return [];
    const offset = offsets[bundle.indexOf(track)];
    const sides: Sides = (...order) =>
      order.map((side) => ({ side, clearance: side > 0 ? leftmost - offset : offset - rightmost }));
    const outward = isSpread ? Math.sign(2 * offset - leftmost - rightmost) : 0;
    const marks = scale <= MAIN_POINT_SCALE ? mainPoints(track.alignment, track.chainage, locale, stretch) : [];
    const preferring = (side: number): Label['sides'] => (outward ? sides(outward) : sides(side, -side));
    const own = [
      ...marks.map((mark) => labelAt(mark, scale <= FULL_LABEL_SCALE ? mark.label : mark.name, preferring(mark.side))),
      ...radiusLabels(track, screen, locale).map(({ outside, ...label }): Label => ({
        ...label,
        style: 'radius',
        sides: preferring(outside),
      })),
    ];
    return track === lead ? [...own, ...sharedLabels(track, stretch, screen, sides, locale)] : own;
  });
}

/** Chooses what to label in a view, by its scale. */
export function labelsOf(scene: Scene, screen: Screen, locale: Locale): Label[] {
  const bundles = new Map<string, SolvedTrack[]>();
  for (const track of scene.tracks.filter(({ design }) => !design.hidden)) {
    const { id } = rootOf(scene.project, track.id);
    bundles.set(id, [...(bundles.get(id) ?? []), track]);
  }
  return [...bundles.values()]
    .flatMap((bundle) => bundleLabels(scene, bundle, screen, locale))
    .filter(({ point }) => screen.sees(point))
    .sort((a, b) => PRIORITY.indexOf(a.style) - PRIORITY.indexOf(b.style));
}
