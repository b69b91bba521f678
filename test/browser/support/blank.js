// What a host's page would import, for tests that build their own maps.
import { AlignmentEditor } from 'ol-rail-alignment';
import GeoJSON from 'ol/format/GeoJSON.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import * as proj from 'ol/proj.js';
import { register } from 'ol/proj/proj4.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import proj4 from 'proj4';

function makeMap(view, style = 'height: 100vh') {
  const target = document.body.appendChild(document.createElement('div'));
  target.style.cssText = style;
  return new OlMap({ target, view: new View(view) });
}

/** By the names under which the docs' examples import them. */
const modules = async () => ({
  'ol-rail-alignment': { AlignmentEditor },
  'ol-rail-alignment/geometry': await import('ol-rail-alignment/geometry'),
  'ol-rail-alignment/formats': await import('ol-rail-alignment/formats'),
  'ol/Map.js': { default: OlMap },
  'ol/View.js': { default: View },
});

window.host = { modules, AlignmentEditor, GeoJSON, VectorLayer, VectorSource, View, proj, proj4, register, makeMap };
