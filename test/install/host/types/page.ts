// A line that expects an error fails if what it uses has become `any`.
import { AlignmentEditor, type Tool } from 'ol-rail-alignment';
import { writeGeoJSON } from 'ol-rail-alignment/formats';
import OlMap from 'ol/Map.js';

const editor = new AlignmentEditor({ crs: 'EPSG:2177', locale: 'en' });
new OlMap().addControl(editor);
editor.on('change', () => writeGeoJSON(editor.tracks, { crs: editor.project.crs }));

const tool: Tool = {
  id: 'zoom',
  label: 'Zoom',
  start: (context) => ({ click: ({ point }) => context.map.getView().setCenter([...point]) }),
};
editor.registerTool(tool);

// @ts-expect-error There is no German.
editor.locale = 'de';
// @ts-expect-error A track has a kind.
editor.project.tracks[0].kind = 'road';
