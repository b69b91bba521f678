// Plain Node: a track is built, written and read back.
import * as formats from 'ol-rail-alignment/formats';
import * as geometry from 'ol-rail-alignment/geometry';

const vertex = [6501000, 5900000];
const alignment = geometry.alignRoute({
  legs: [
    { from: [6500000, 5900000], to: vertex },
    { from: vertex, to: [6501000, 5901000] },
  ],
  curves: [[{ type: 'arc', radius: 500 }]],
});
const [tracks, options] = [[{ name: 'A', alignment }], { crs: 'EPSG:2177' }];
const list = new TextEncoder().encode('Nr X Y\n1 5900000.5 6500000.25\n2 5900001.5 6500001.25\n');

console.log(
  JSON.stringify({
    length: alignment.length,
    geoJson: JSON.parse(formats.writeGeoJSON(tracks, options)).type,
    dxfEnd: new TextDecoder().decode(formats.writeDXF(tracks, options)).trim().slice(-3),
    point: formats.readSurvey(list).points[0],
    oneErrorClass: formats.AlignmentError === geometry.AlignmentError,
  }),
);
