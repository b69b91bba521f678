import { checkLimit } from '../limits.js';
import { noticeFactory } from '../notice.js';
import type { ReadOptions, Survey } from '../surveys/survey.js';
import type { DecodedText } from '../text/decode.js';
import { lineCounter } from '../text/lines.js';
import { childOf, elementsAt, scanXml, xmlNumber, type XmlElement, type XmlSpan } from '../text/xml.js';
import { FixCollector, type Fix } from './fixes.js';

/** In order of preference. Only one kind is read, because a survey's points must follow each other along the track. */
const KINDS = ['trkpt', 'rtept', 'wpt'];

const gpxNotice = noticeFactory({
  'waypoints-skipped': {
    en: 'Waypoints and route points left out, because they are no part of the recorded run: {count}.',
    pl: 'Pominięte punkty orientacyjne i punkty tras, które nie należą do zapisanego śladu: {count}.',
  },
  'tracks-joined': {
    en: 'The file’s {count} recordings were joined into one survey.',
    pl: 'Ślady z pliku ({count}) połączono w jeden pomiar.',
  },
});

function fixOf(element: XmlElement): Fix | 'no-fix' {
  const text = (name: string): string | undefined => childOf(element, name)?.text;
  if (text('fix') === 'none') return 'no-fix';
  return {
    lonLat: [xmlNumber(element.attributes.lon), xmlNumber(element.attributes.lat)],
    name: text('name'),
    height: xmlNumber(text('ele')),
    code: text('type') ?? text('desc'),
    quality: text('fix'),
  };
}

export function readGpx({ text, encoding, notices }: DecodedText, options: ReadOptions): Survey {
  const counts = KINDS.map(() => 0);
  let [total, recordings] = [0, 0];
  // Counting first refuses an overlong file before anything is kept.
  scanXml(text, ({ name }) => {
    if (name === 'trk') recordings++;
    if (!KINDS.includes(name)) return;
    checkLimit('too-many-points', ++total);
    counts[KINDS.indexOf(name)]++;
  });
  const kind = KINDS[counts.findIndex(Boolean)];
  const spans: XmlSpan[] = [];
  scanXml(text, (span, path) => span.name === kind && !path.includes(kind) && spans.push(span));

  const collector = new FixCollector(options);
  const lineAt = lineCounter(text);
  for (const [element, { from }] of elementsAt(text, spans)) {
    collector.add(lineAt(from), fixOf(element));
    options.onProgress?.(from / text.length);
  }
  const own = [
    ...(total > spans.length ? [gpxNotice('waypoints-skipped', { count: total - spans.length })] : []),
    ...(recordings > 1 ? [gpxNotice('tracks-joined', { count: recordings })] : []),
  ];
  return collector.finish({ encoding, notices: [...notices, ...own] });
}
