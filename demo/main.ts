import { AlignmentEditor } from 'ol-rail-alignment';
import { defaults as defaultControls } from 'ol/control/defaults.js';
import OlMap from 'ol/Map.js';
import { transform } from 'ol/proj.js';
import View from 'ol/View.js';
import { SAMPLE_CRS, SAMPLE_EXTENT, sampleProject } from './sample.js';
import { standInLayer } from './stand-in.js';

const locale = (new URLSearchParams(location.search).get('lang') ?? navigator.language).startsWith('pl') ? 'pl' : 'en';
const editor = new AlignmentEditor({ locale, project: sampleProject(locale), autosave: true });
const viewIn = (projection: string): View => new View({ projection, minResolution: 0.005, maxResolution: 2000 });

const map = new OlMap({
  target: 'map',
  view: viewIn(SAMPLE_CRS),
  layers: [standInLayer()],
  controls: defaultControls({ rotate: false, attributionOptions: { collapsible: false } }),
});
map.getView().fit(SAMPLE_EXTENT, { padding: [110, 390, 60, 30] });
map.addControl(editor);
editor.activate('curve');

// The view follows the project's zone, so that grid north is up.
editor.on('change', () => {
  const [old, { crs }] = [map.getView(), editor.project];
  if (old.getProjection().getCode() === crs) return;
  const view = viewIn(crs);
  view.setCenter(transform(old.getCenter()!, old.getProjection(), crs));
  view.setResolution(old.getResolution());
  map.setView(view);
});

document.documentElement.lang = locale;
// For trying the interface from the browser's console.
Object.assign(window, { map, editor });
