import type { DXFOptions } from '../../../formats/dxf/write.js';
import type { GeoJSONOptions } from '../../../formats/geojson/write.js';
import type { Track } from '../../../formats/track.js';

type Write = (tracks: readonly Track[], options: GeoJSONOptions & DXFOptions) => string | Uint8Array;

interface Writer {
  name: string;
  extension: string;
  type: string;
  load(): Promise<Write>;
}

/** Each is fetched when it is first used. */
export const WRITERS = {
  geojson: {
    name: 'GeoJSON',
    extension: 'geojson',
    type: 'application/geo+json',
    load: async () => (await import('../../../formats/geojson/write.js')).writeGeoJSON,
  },
  dxf: {
    name: 'DXF',
    extension: 'dxf',
    type: 'image/vnd.dxf',
    load: async () => (await import('../../../formats/dxf/write.js')).writeDXF,
  },
  landxml: {
    name: 'LandXML',
    extension: 'xml',
    type: 'application/xml',
    load: async () => (await import('../../../formats/landxml/write.js')).writeLandXML,
  },
  ifc: {
    name: 'IFC',
    extension: 'ifc',
    type: 'application/x-step',
    load: async () => (await import('../../../formats/ifc/write.js')).writeIFC,
  },
} satisfies Record<string, Writer>;
