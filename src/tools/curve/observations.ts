import type { Project } from '../../formats/project/project.js';
import { distanceBetween, type Point } from '../../geometry/plane.js';
import { thinned, type Observations } from '../../geometry/surveys/curve-fit.js';

/** Points that stay this near to each other, in metres, are one place measured over and over. */
const STANDSTILL = 0.1;

/** Of points from the project, `most` that are not excluded, with the height of the antenna that measured them. */
export function observationsOf({ surveys }: Project, points: readonly Point[], most: number): Observations {
  const excluded = new Set(
    surveys.flatMap((survey) =>
      (survey.excluded ?? []).flatMap(([first, last]) => survey.points.slice(first, last + 1)),
    ),
  );
  const moving: Point[] = [];
  for (const point of points) {
    const last = moving.at(-1);
    if (!excluded.has(point) && (!last || distanceBetween(last, point) > STANDSTILL)) moving.push(point);
  }
  const source = surveys.find((survey) => survey.antennaHeight && survey.points.includes(moving[moving.length >> 1]));
  return { points: thinned(moving, most), antennaHeight: source?.antennaHeight };
}
