import Feature from 'ol/Feature.js';
import type LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type { Project } from '../../formats/project/project.js';
import { asPolygon } from '../../geometry/curves/polygon.js';
import type { Element } from '../../geometry/elements/element.js';
import { chordCount, samplePoses } from '../../geometry/elements/polyline.js';
import { isTransition } from '../../geometry/elements/shape.js';
import { toWorld } from '../../geometry/plane.js';
import type { SolvedTrack } from '../../tools/tool.js';
import { casedLine, featureLayer, type Wanted } from './feature-layer.js';
import type { Look, SceneLayer } from './scene.js';

/** In metres: under a pixel of the sharpest orthophoto. */
const DRAWING_TOLERANCE = 0.002;
const GAUGE = 1.435;

/** Rails are drawn once they are this many pixels apart. */
const LEAST_GAUGE_PIXELS = 7;

/** A line between tracks, which has no rails of its own. */
function isAxis({ tracks }: Project, id: string): boolean {
  return tracks.some((track) => track.kind === 'parallel' && track.base === id && !Number.isInteger(track.position));
}

export function trackLayer({ grid, theme }: Look): SceneLayer {
  const [layer, sync] = featureLayer<string>();
  // Arcs are bold and transitions broken, so that the three differ by more than colour.
  const strokes = {
    straight: { color: theme.straight, width: 2.5 },
    transition: { color: theme.transition, width: 3, lineDash: [7, 2] },
    arc: { color: theme.arc, width: 4 },
  };
  const stylesOf = (stroke: (typeof strokes)['transition' | 'arc']): Record<'far' | 'axis' | 'rails', Style[]> => ({
    far: casedLine(theme.casing, stroke, 2),
    axis: [new Style({ stroke: new Stroke({ color: stroke.color, width: 1.5, lineDash: [14, 4, 2, 4] }), zIndex: 4 })],
    rails: casedLine(theme.casing, { ...stroke, width: stroke.width / 2 }, 2),
  });
  const styles = {
    straight: stylesOf(strokes.straight),
    transition: stylesOf(strokes.transition),
    arc: stylesOf(strokes.arc),
  };
  const tangentStyle = [
    new Style({ stroke: new Stroke({ color: theme.casing, width: 1.25 }) }),
    new Style({
      stroke: new Stroke({ color: theme.label, width: 1.25, lineDash: [4, 5], lineCap: 'butt' }),
      zIndex: 1,
    }),
  ];

  const elementFeature = (element: Element, axis: boolean): Feature => {
    const poses = samplePoses(element, chordCount(element, DRAWING_TOLERANCE));
    const lineAt = (offset: number): LineString => grid.lineOnMap(poses.map((pose) => toWorld(pose, 0, offset)));
    const own = styles[isTransition(element) ? 'transition' : (element.type as 'arc' | 'straight')];
    let near: Style[] | undefined;
    const withRails = (): Style[] => {
      const rails = new MultiLineString([lineAt(GAUGE / 2), lineAt(-GAUGE / 2)]);
      return [
        ...own.axis,
        ...own.rails.map(
          (style) => new Style({ stroke: style.getStroke()!, zIndex: style.getZIndex(), geometry: rails }),
        ),
      ];
    };
    const feature = new Feature(lineAt(0));
    feature.setStyle(() => (axis ? own.axis : showRails ? (near ??= withRails()) : own.far));
    return feature;
  };
  let showRails = false;

  function* featuresOf(project: Project, { id, design, alignment }: SolvedTrack): Wanted<string> {
    const axis = isAxis(project, id);
    for (const element of alignment.elements) {
      const { type, start, end, length, startCurvature, endCurvature } = element;
      yield [
        [axis, type, start, end, length, startCurvature, endCurvature].join(),
        () => [elementFeature(element, axis)],
      ];
    }
    if (design.kind !== 'route') return;
    for (const { from, to } of asPolygon(design.route).legs) {
      const make = (): Feature[] => {
        const feature = new Feature(grid.lineOnMap([from, to]));
        feature.setStyle(() => (showRails ? undefined : tangentStyle));
        return [feature];
      };
      yield [[from, to].join(), make];
    }
  }

  let drawn: readonly SolvedTrack[] | undefined;
  return {
    layer,
    rescale(metresPerPixel) {
      showRails = GAUGE / metresPerPixel >= LEAST_GAUGE_PIXELS;
    },
    draw({ project, tracks }) {
      if (tracks !== drawn)
        sync(tracks.filter(({ design }) => !design.hidden).flatMap((track) => [...featuresOf(project, track)]));
      drawn = tracks;
    },
  };
}
