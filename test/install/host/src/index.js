// A host's page as its developer would write it, for any bundler.
import { AlignmentEditor } from 'ol-rail-alignment';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import { VERSION } from 'ol/util.js';
import View from 'ol/View.js';

const editor = new AlignmentEditor({ crs: 'EPSG:2177', locale: 'en' });
const line = new LineString([
  [6500000, 5900000],
  [6501000, 5900500],
  [6502000, 5900000],
]);
const map = new OlMap({
  target: 'map',
  layers: [new VectorLayer({ source: new VectorSource({ features: [new Feature(line)] }) })],
  view: new View({ projection: 'EPSG:2177', center: [6501400, 5900250], resolution: 3 }),
});
map.addControl(editor);

Object.assign(window, { map, editor, olVersion: VERSION, loadFormats: () => import('ol-rail-alignment/formats') });
