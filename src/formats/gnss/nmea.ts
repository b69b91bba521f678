import GPS, { type GGA } from 'gps';
import { errorFactory } from '../../geometry/language/error.js';
import { checkLimit } from '../limits.js';
import type { ReadOptions, Survey } from '../surveys/survey.js';
import type { DecodedText } from '../text/decode.js';
import { lineCounter } from '../text/lines.js';
import { FixCollector, type Fix } from './fixes.js';

const nmeaError = errorFactory({
  'no-gga': {
    en: 'The NMEA log has no GGA or RMC sentences. Set the receiver to record GGA.',
    pl: 'Zapis NMEA nie zawiera zdań GGA ani RMC. Włącz w odbiorniku zapis GGA.',
  },
});

/** With its name and its checksum. The parser refuses a sentence whose empty last fields were left off. */
const GGA_FIELDS = 16;

/** The parser would take whatever digits it finds. */
const POSITION = /,\d\d[0-5]\d\.\d+,[NS],\d{3}[0-5]\d\.\d+,[EW],/;

/** Quality 9 is SBAS, which is not in the standard, so the parser refuses it. Many receivers write it. */
const SBAS = /(?<=,[EW],)9,/;

const sentencesOf = (type: string): RegExp =>
  new RegExp(`\\$[A-Z]{2}${type},[^$*\\r\\n]{0,200}(\\*[\\dA-Fa-f]{2})?`, 'g');

function hasRightChecksum(sentence: string): boolean {
  let sum = 0;
  for (let i = 1; i < sentence.length - 3; i++) sum ^= sentence.charCodeAt(i);
  return sum === parseInt(sentence.slice(-2), 16);
}

/** The package's `Parse` takes twice as long as its parsers alone, and refuses a sentence without a checksum. */
function parse(sentence: string): Omit<Fix, 'lonLat'> & Pick<GGA, 'lon' | 'lat'> & { hasFix: boolean } {
  const fields = sentence.replace(SBAS, '2,').split(/[,*]/);
  if (sentence.startsWith('GGA', 3)) {
    while (fields.length >= GGA_FIELDS - 2 && fields.length < GGA_FIELDS) fields.splice(-1, 0, '');
    const { lon, lat, alt, quality } = GPS.parsers.GGA(sentence, fields);
    return { lon, lat, hasFix: quality !== null, height: alt ?? undefined, quality: quality ?? undefined };
  }
  const { lon, lat, status, faa } = GPS.parsers.RMC(sentence, fields);
  return { lon, lat, hasFix: status === 'active', quality: faa ?? undefined };
}

/** A point is named by its time of day. */
function fixOf(sentence: string): Fix | 'no-fix' | undefined {
  try {
    const { lon, lat, hasFix, height, quality } = parse(sentence);
    if (!hasFix || (lat === null && lon === null)) return 'no-fix';
    const name = /^.{7}(\d\d)(\d\d)(\d\d[.\d]*)/.exec(sentence)?.slice(1).join(':');
    return POSITION.test(sentence) ? { lonLat: [lon!, lat!], name, height, quality } : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the GGA sentences, or in a log that has none, the RMC. */
export function readNmea({ text, encoding }: DecodedText, options: ReadOptions): Survey {
  const type = ['GGA', 'RMC'].find((name) => sentencesOf(name).test(text));
  if (!type) throw nmeaError('no-gga');
  let [count, checksums] = [0, 0];
  for (const match of text.matchAll(sentencesOf(type))) {
    checkLimit('too-many-points', ++count);
    if (match[1]) checksums++;
  }

  const collector = new FixCollector(options);
  const lineAt = lineCounter(text);
  const end = text.trimEnd().length;
  for (const { 0: sentence, 1: checksum, index } of text.matchAll(sentencesOf(type))) {
    const line = lineAt(index);
    // Checksums are optional. Among sentences that have them, one without has been cut short.
    if (checksums === 0) collector.add(line, fixOf(`${sentence.trimEnd()}*00`));
    else if (checksum) collector.add(line, hasRightChecksum(sentence) ? fixOf(sentence) : undefined);
    // A recording is stopped wherever it happens to be.
    else if (index + sentence.length >= end - 2) collector.omissions.add('rows-skipped', line);
    else collector.add(line);
    options.onProgress?.(index / text.length);
  }
  // Sentences are ASCII, so the encoding of what lies between them is of no interest.
  return collector.finish({ encoding, notices: [] });
}
