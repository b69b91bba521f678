import type { Project } from 'ol-rail-alignment';
import { alignRoute, type CurvePart, type Locale, type Point } from 'ol-rail-alignment/geometry';

// Everything here is synthetic: the place is in zone 6, but no such railway runs there.

export const SAMPLE_CRS = 'EPSG:2177';
const [EAST, NORTH] = [6_480_000, 5_950_000];
export const SAMPLE_EXTENT = [EAST, NORTH, EAST + 4700, NORTH + 2700];

const at = (east: number, north: number): Point => [EAST + east, NORTH + north];
const clothoid = (length: number): CurvePart => ({ type: 'clothoid', length });

const VERTICES = [at(0, 1350), at(1050, 2450), at(2350, 2250), at(3250, 1250), at(4700, 1900)];

/** The railway that the survey measures and the picture shows: a symmetric, an asymmetric and a compound curve. */
export const SAMPLE_LINE = alignRoute({
  legs: VERTICES.slice(1).map((to, i) => ({ from: VERTICES[i], to })),
  curves: [
    [clothoid(120), { type: 'arc', radius: 800 }, clothoid(120)],
    [clothoid(90), { type: 'arc', radius: 900 }, clothoid(140)],
    [
      clothoid(100),
      { type: 'arc', radius: 550, length: 260 },
      clothoid(80),
      { type: 'arc', radius: 850 },
      clothoid(110),
    ],
  ],
});

const PLANNED_POLYGON = [at(250, 350), at(1400, 1150), at(2650, 150), at(4450, 750)];

/** The same numbers in [0, 1) on every run. */
export function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

/** A point every 5 m, with 15 mm of noise. */
function survey(): Point[] {
  const random = seededRandom(2177);
  const noise = (): number => 0.015 * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return Array.from({ length: Math.floor(SAMPLE_LINE.length / 5) + 1 }, (_, i) => {
    const [east, north] = SAMPLE_LINE.poseAt(5 * i).point;
    return [east + noise(), north + noise()];
  });
}

export function sampleProject(locale: Locale): Project {
  const names = {
    en: ['Synthetic survey', 'Synthetic route polygon'],
    pl: ['Pomiar syntetyczny', 'Syntetyczny poligon trasy'],
  }[locale];
  return {
    crs: SAMPLE_CRS,
    tracks: [],
    surveys: [{ id: '1', name: names[0], points: survey() }],
    references: [{ id: '2', name: names[1], lines: [PLANNED_POLYGON] }],
  };
}
