import { errorFactory } from '../../geometry/language/error.js';

export type FileFormat = 'point-list' | 'geojson';

/** These hold rows of numbers too, which must not pass for a point list. */
const OTHER_FORMATS = Object.entries({
  XML: /^<[?!a-z]/i,
  DXF: /^\s*0\s+SECTION\s+2\s/m,
  IFC: /^ISO-10303-21/,
  NMEA: /^\$[A-Z]{5},/m,
  PDF: /^%PDF-/,
});

const formatError = errorFactory({
  'unsupported-format': {
    en: 'This is a file in the {format} format, which cannot be opened. Export it as a point list or as GeoJSON.',
    pl: 'To plik w formacie {format}, którego nie można otworzyć. Wyeksportuj go jako wykaz współrzędnych lub GeoJSON.',
  },
});

/** Tells a file's format by how it starts. A point list has no mark of its own. */
export function formatOf(text: string): FileFormat {
  const start = text.trimStart().slice(0, 1000);
  if (/^(\{\s*("|\}|$)|\[\s*[[{])/.test(start)) return 'geojson';
  const other = OTHER_FORMATS.find(([, signature]) => signature.test(start));
  if (other) throw formatError('unsupported-format', { format: other[0] });
  return 'point-list';
}
