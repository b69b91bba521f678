// The real GIS lines among the outside data, in metric systems. Free of vitest.
import { readFileSync } from 'node:fs';
import proj4 from 'proj4';
import { sharedFile } from './shared-data.js';

const grid = (meridian) => proj4(`+proj=tmerc +lon_0=${meridian} +k=0.999923 +x_0=6500000 +ellps=GRS80`);
const jsonOf = (path) => JSON.parse(readFileSync(sharedFile(path), 'utf8'));

function inGrid(lines, meridian) {
  const { forward } = grid(meridian);
  return lines.map((line) => line.map(([longitude, latitude]) => forward([longitude, latitude])));
}

function geoJsonLines(path, meridian) {
  const parts = ({ type, coordinates }) => ({ LineString: [coordinates], MultiLineString: coordinates })[type] ?? [];
  return inGrid(
    jsonOf(path).features.flatMap(({ geometry }) => parts(geometry)),
    meridian,
  );
}

function overpassLines(path, meridian) {
  const { elements } = jsonOf(path);
  const nodes = new Map(elements.filter(({ type }) => type === 'node').map((node) => [node.id, node]));
  const ways = elements.filter(({ type, tags }) => type === 'way' && tags?.railway === 'rail');
  const lines = ways.map((way) =>
    (way.geometry ?? way.nodes.map((id) => nodes.get(id))).map(({ lon, lat }) => [lon, lat]),
  );
  return inGrid(lines, meridian);
}

export const pomerania = () => geoJsonLines('surveys/pomerania-railways.geojson', 18);

export const REAL_LINES = [
  { name: 'PLRailMap’s lines in Pomerania', read: pomerania },
  { name: 'Infrabel’s axes near Brussels', read: () => geoJsonLines('surveys/network_airport.geojson', 4.5) },
  { name: 'OpenStreetMap’s tracks in Pomerania', read: () => overpassLines('gis/osm_pomorze_overpass.json', 18) },
];
