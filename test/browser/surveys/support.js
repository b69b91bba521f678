import { alignRoute } from '../../../src/geometry/index.js';
import { ahead, arc, clothoid, corner, surveyOf } from '../../support/geometry.js';

export const ROUTE = corner(0.7, [clothoid(90), arc(850, { cant: 100 }), clothoid(135)]);
export const LINE = alignRoute(ROUTE);
export const TRACK = { kind: 'route', id: '9', name: 'Design', route: ROUTE };

export const onLine = (distance) => LINE.poseAt(distance).point;

/** A point every 2 m with 20 mm of noise, each moved sideways by `offsetAt` its distance. */
export function survey(offsetAt = () => 0, more = {}) {
  const points = surveyOf(LINE, 2, 0.02).map((point, i) =>
    ahead(point, LINE.poseAt(2 * i).heading + Math.PI / 2, offsetAt(2 * i)),
  );
  return { id: '1', name: 'Run', points, ...more };
}

/** An editor on a bare map, with some items in its project. */
export async function visitProject(visit, items, locale = 'en') {
  const operator = await visit('blank.html');
  await operator.page.waitForFunction(() => window.host);
  const project = { crs: 'EPSG:2177', tracks: [], surveys: [], references: [], ...items };
  await operator.page.evaluate((options) => {
    window.editor = new window.host.AlignmentEditor(JSON.parse(options));
    window.map = window.host.makeMap({ projection: 'EPSG:2177', center: [6500300, 5900250], resolution: 2.5 });
    window.map.addControl(window.editor);
  }, JSON.stringify({ project, locale }));
  await operator.settle();
  return operator;
}
