import { errorFactory } from '../../geometry/language/error.js';

export type FileFormat = 'point-list' | 'geojson' | 'project' | 'gpx' | 'nmea' | 'landxml' | 'dxf';

/** Loggers put a time before a sentence, and a log may begin in the middle of one. */
export const NMEA_SENTENCE = /\$[A-Z]{2}(GGA|RMC|GLL|GNS|GSA|GSV|VTG|TXT|ZDA),/;

/** The first tag that is no declaration, and the comments that could hide one. */
const FIRST_TAG = /<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?([a-z][\w.-]*)/gi;

/** How many characters of a file's start tell its format. */
const PROBE = 20_000;

const formatError = errorFactory({
  'unsupported-format': {
    en: 'This is a file in the {format} format, which cannot be opened. Export it as a point list, GeoJSON, LandXML or DXF.',
    pl: 'To plik w formacie {format}, którego nie można otworzyć. Wyeksportuj go jako wykaz współrzędnych, GeoJSON, LandXML lub DXF.',
  },
});

function xmlFormat(start: string): FileFormat {
  const root = [...start.matchAll(FIRST_TAG)].find((match) => match[1])?.[1];
  if (root === 'LandXML') return 'landxml';
  if (root === 'gpx') return 'gpx';
  throw formatError('unsupported-format', { format: root ? `XML (${root.slice(0, 40)})` : 'XML' });
}

/** Tells a file's format by how it starts. A point list has no mark of its own. */
export function formatOf(text: string): FileFormat {
  const start = text.trimStart().slice(0, PROBE);
  if (/^(\{\s*("|\}|$)|\[\s*[[{])/.test(start))
    return /^\{\s*"format"\s*:\s*"ol-rail-alignment"/.test(start) ? 'project' : 'geojson';
  if (/^<[?!a-z]/i.test(start)) return xmlFormat(start);
  if (/^[ \t]*0\s+SECTION\s+2\s/m.test(start)) return 'dxf';
  // These hold rows of numbers too, which must not pass for a point list.
  if (start.startsWith('ISO-10303-21')) throw formatError('unsupported-format', { format: 'IFC' });
  if (start.startsWith('%PDF-')) throw formatError('unsupported-format', { format: 'PDF' });
  return NMEA_SENTENCE.test(start) ? 'nmea' : 'point-list';
}
