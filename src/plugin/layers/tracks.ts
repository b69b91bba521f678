import type { Project } from '../../formats/project/project.js';
import { asPolygon } from '../../geometry/curves/polygon.js';
import type { Element } from '../../geometry/elements/element.js';
import { isTransition } from '../../geometry/elements/shape.js';
import type { Theme } from '../map/theme.js';
import { canvasLayer } from './canvas-layer.js';
import type { Look, Scene, SceneLayer } from './scene.js';
import { GAUGE, type LineStyle, type Screen } from './screen.js';

/** Arcs are bold and transitions broken, so that the three differ by more than colour. Assumed transitions are dotted. */
const STROKES = {
  straight: { colour: 'straight', width: 2.5 },
  transition: { colour: 'transition', width: 3, dash: [7, 2] },
  assumed: { colour: 'transition', width: 3, dash: [2.5, 2.5] },
  arc: { colour: 'arc', width: 4 },
} satisfies Record<string, LineStyle & { colour: keyof Theme }>;
type Kind = keyof typeof STROKES;
const KINDS = Object.keys(STROKES) as Kind[];
const CENTRE_LINE = { width: 1.5, dash: [14, 4, 2, 4] };

function kindOf(element: Element): Kind {
  if (!isTransition(element)) return element.type as Kind;
  return element.assumed ? 'assumed' : 'transition';
}

/** A line between tracks, which has no rails of its own. */
function isAxis({ tracks }: Project, id: string): boolean {
  return tracks.some((track) => track.kind === 'parallel' && track.base === id && !Number.isInteger(track.position));
}

function paintTangents(screen: Screen, { tracks }: Scene, theme: Theme): void {
  const path = new Path2D();
  for (const { design } of tracks) {
    if (design.kind !== 'route' || design.hidden) continue;
    for (const { from, to } of asPolygon(design.route).legs) screen.traceLine(path, [from, to]);
  }
  screen.stroke(path, { colour: theme.casing, width: 1.25 });
  screen.stroke(path, { colour: theme.label, width: 1.25, dash: [4, 5] });
}

function paintTracks(screen: Screen, scene: Scene, theme: Theme): void {
  const { showsRails } = screen;
  if (!showsRails) paintTangents(screen, scene, theme);
  const paths = KINDS.map((kind) => ({ kind, cased: new Path2D(), centre: new Path2D() }));
  for (const { id, design, alignment } of scene.tracks) {
    if (design.hidden) continue;
    const axis = isAxis(scene.project, id);
    const offsets = axis ? [] : showsRails ? [GAUGE / 2, -GAUGE / 2] : [0];
    for (const element of alignment.elements) {
      if (!screen.seesElement(element)) continue;
      const { cased, centre } = paths[KINDS.indexOf(kindOf(element))];
      if (axis || showsRails) screen.traceElement(centre, element);
      for (const offset of offsets) screen.traceElement(cased, element, offset);
    }
  }
  const widthOf = (kind: Kind): number => STROKES[kind].width / (showsRails ? 2 : 1);
  for (const { kind, cased } of paths) screen.stroke(cased, { colour: theme.casing, width: widthOf(kind) + 2 });
  for (const { kind, cased, centre } of paths) {
    const colour = theme[STROKES[kind].colour];
    screen.stroke(cased, { ...STROKES[kind], colour, width: widthOf(kind) });
    screen.stroke(centre, { ...CENTRE_LINE, ...(kind === 'assumed' && { dash: STROKES.assumed.dash }), colour });
  }
}

export function trackLayer({ grid, theme }: Look): SceneLayer {
  return canvasLayer(
    grid,
    ({ tracks }) => tracks,
    (screen, scene) => paintTracks(screen, scene, theme),
  );
}
