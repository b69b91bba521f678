import { AlignmentEditor } from 'ol-rail-alignment';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';

// The host's map, in Web Mercator, with a synthetic line of its own.
const line = new LineString(
  [
    [20.97, 51.995],
    [20.99, 52.005],
    [21.012, 51.997],
  ].map((point) => fromLonLat(point)),
);
const map = new OlMap({
  target: 'map',
  layers: [new VectorLayer({ source: new VectorSource({ features: [new Feature(line)] }) })],
  view: new View({ center: fromLonLat([21, 52]), zoom: 14.5 }),
});

const editor = new AlignmentEditor({ crs: 'EPSG:2178', locale: 'en' });
map.addControl(editor);
editor.on('change', () => (document.querySelector('#count')!.textContent = String(editor.tracks.length)));

editor.registerTool({
  id: 'radius',
  label: { en: 'Radius', pl: 'Promień' },
  shortcut: 'q',
  start: (context) => ({
    hint: () => context.text({ en: 'Click a track to read its radius.', pl: 'Kliknij tor, aby odczytać promień.' }),
    click(pointer) {
      const picked = context.pickTrack(pointer);
      const curvature = picked?.track.alignment.poseAt(picked.distance).curvature;
      if (curvature !== undefined) context.notify(`R = ${curvature ? Math.abs(1 / curvature).toFixed(1) : '∞'} m`);
    },
  }),
});
