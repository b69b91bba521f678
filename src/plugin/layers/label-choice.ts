import type { Project } from '../../formats/project/project.js';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { trackMarks, type Mark } from '../../geometry/chainage/marks.js';
import { formatShortNumber, type Locale } from '../../geometry/language/phrase.js';
import type { Frame } from '../../geometry/plane.js';
import { rootOf, trackOf } from '../../tools/edits/items.js';
import type { SolvedTrack } from '../../tools/tool.js';
import type { Scene } from './scene.js';

/** A tick on a track, with the text that goes beside it if there is room. */
export interface Label extends Frame {
  style: Mark['kind'] | 'kilometre' | 'radius';
  text?: string;
  /** The sides to try, 1 for left, each with the metres to the outermost track there. */
  sides: { side: number; clearance: number }[];
}

/** Labels are placed in this order, and one that would touch an earlier one is left out. */
const PRIORITY: Label['style'][] = ['equation', 'kilometre', 'hectometre', 'main-point', 'vertex', 'radius'];

/** In metres. A step is used while its labels are this many pixels apart. */
const STEPS = [100, 500, 1000, 5000, 10_000, 50_000, 100_000];
const LEAST_LABEL_PIXELS = 44;
const LEAST_TICK_PIXELS = 12;

/** In metres per pixel: beyond these, main points lose their chainage, and then disappear. */
const FULL_LABEL_SCALE = 2.5;
const MAIN_POINT_SCALE = 6;

/** Tracks this many pixels apart each have their own main points labelled. */
const LEAST_SPACING_PIXELS = 12;

function offsetFromRoot(project: Project, id: string): number {
  const track = trackOf(project, id)!;
  return track.kind === 'parallel' ? offsetFromRoot(project, track.base) + track.position * track.spacing : 0;
}

/** Chooses what to label at a scale. Tracks that run side by side share one set of hectometres. */
export class LabelChoice {
  readonly #marks = new WeakMap<SolvedTrack, Mark[]>();

  constructor(private readonly locale: Locale) {}

  #marksOf(track: SolvedTrack): Mark[] {
    const marks = this.#marks.get(track) ?? trackMarks(track.alignment, track.chainage, this.locale);
    this.#marks.set(track, marks);
    return marks;
  }

  #radii({ alignment, chainage }: SolvedTrack, scale: number, sides: (...order: number[]) => Label['sides']): Label[] {
    const betweenHectometres = (middle: number, length: number): number => {
      const at = chainageAt(chainage, middle);
      return length > 100 ? middle + Math.floor(at / 100) * 100 + 50 - at : middle;
    };
    return alignment.elements
      .filter(({ type, length }) => type === 'arc' && length / scale > LEAST_LABEL_PIXELS)
      .map(({ distance, length, startCurvature }) => ({
        ...alignment.poseAt(betweenHectometres(distance + length / 2, length)),
        style: 'radius',
        text: `R ${formatShortNumber(1 / Math.abs(startCurvature), this.locale)}`,
        sides: sides(-Math.sign(startCurvature)),
      }));
  }

  #ofBundle({ project, selection }: Scene, bundle: SolvedTrack[], scale: number): Label[] {
    const lead = bundle.find(({ id }) => id === selection?.track) ?? bundle[0];
    const offsets = bundle.map(({ id }) => offsetFromRoot(project, id));
    const [leftmost, rightmost] = [Math.max(...offsets), Math.min(...offsets)];
    const step = STEPS.find((metres) => metres / scale >= LEAST_LABEL_PIXELS) ?? Infinity;
    const isSpread = (leftmost - rightmost) / scale >= LEAST_SPACING_PIXELS;

    return [lead, ...bundle.filter((track) => track !== lead && isSpread)].flatMap((track) => {
      const offset = offsets[bundle.indexOf(track)];
      const sides = (...order: number[]): Label['sides'] =>
        order.map((side) => ({ side, clearance: side > 0 ? leftmost - offset : offset - rightmost }));
      const outward = Math.sign(2 * offset - leftmost - rightmost);
      const labels = this.#marksOf(track).flatMap(({ kind, point, heading, name, label, side, chainage }): Label[] => {
        const at = { point, heading, style: kind };
        if (kind === 'main-point' && scale <= MAIN_POINT_SCALE) {
          const order = isSpread && outward ? [outward] : [side, -side];
          return [{ ...at, text: scale <= FULL_LABEL_SCALE ? label : name, sides: sides(...order) }];
        }
        if (track !== lead || kind === 'main-point') return [];
        if (kind === 'equation') return step <= 1000 ? [{ ...at, text: label, sides: sides(side, -side) }] : [];
        if (kind === 'vertex')
          return scale <= MAIN_POINT_SCALE ? [{ ...at, text: name, sides: [{ side, clearance: 0 }] }] : [];
        const [style, text] = chainage % 1000 === 0 ? (['kilometre', label] as const) : ([kind, name] as const);
        if (chainage % step === 0) return [{ ...at, style, text, sides: sides(side) }];
        return 100 / scale >= LEAST_TICK_PIXELS ? [{ ...at, sides: sides(side) }] : [];
      });
      return track === lead ? [...labels, ...this.#radii(track, scale, sides)] : labels;
    });
  }

  /** `scale` is in metres per pixel. */
  labels(scene: Scene, scale: number): Label[] {
    const bundles = new Map<string, SolvedTrack[]>();
    for (const track of scene.tracks.filter(({ design }) => !design.hidden)) {
      const { id } = rootOf(scene.project, track.id);
      bundles.set(id, [...(bundles.get(id) ?? []), track]);
    }
    const labels = [...bundles.values()].flatMap((bundle) => this.#ofBundle(scene, bundle, scale));
    return labels.sort((a, b) => PRIORITY.indexOf(a.style) - PRIORITY.indexOf(b.style));
  }
}
