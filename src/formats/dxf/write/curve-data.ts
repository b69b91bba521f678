import type { Bend } from '../../../geometry/chainage/marks.js';
import type { Element } from '../../../geometry/elements/element.js';
import { totalTurn } from '../../../geometry/elements/path.js';
import { formatNumber, translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import { toDegrees } from '../../../geometry/plane.js';
import { localFrame } from '../../../geometry/reports/local-frame.js';
import type { Track } from '../../track.js';
import type { Label } from './label-layout.js';
import { shortName } from './text.js';

/** Windows-1250 has no α, and not every reader undoes the escape for one, so the angle is named in words. */
const TEXTS = {
  left: { en: 'Angle {grads} g ({degrees}°) left', pl: 'Kąt {grads} g ({degrees}°) w lewo' },
  right: { en: 'Angle {grads} g ({degrees}°) right', pl: 'Kąt {grads} g ({degrees}°) w prawo' },
  transition: { en: 'Transition L = {length} m', pl: 'KP: L = {length} m' },
  assumed: { en: 'Transition L = {length} m (assumed)', pl: 'KP: L = {length} m (przyjęta)' },
  arc: { en: 'Arc R = {radius} m, L = {length} m', pl: 'Łuk: R = {radius} m; L = {length} m' },
  cant: { en: 'Cant h = {cant} mm', pl: 'Przechyłka h = {cant} mm' },
  noCant: { en: 'Cant not given', pl: 'Przechyłki nie podano' },
  tangent: { en: 'T = {entry} m', pl: 'T = {entry} m' },
  tangents: { en: 'T1 = {entry} m, T2 = {exit} m', pl: 'T1 = {entry} m; T2 = {exit} m' },
  continued: { en: 'continued', pl: 'ciąg dalszy' },
} satisfies Record<string, Phrase>;

/** A curve of more elements gets several blocks, each beside its own elements. */
const MOST_ELEMENTS = 9;

function elementLines({ type, length, startCurvature, cant, assumed }: Element, locale: Locale): string[] {
  if (type !== 'arc') return [translate(assumed ? TEXTS.assumed : TEXTS.transition, locale, { length })];
  return [
    translate(TEXTS.arc, locale, { radius: 1 / Math.abs(startCurvature), length }),
    cant === undefined ? TEXTS.noCant[locale] : translate(TEXTS.cant, locale, { cant: Math.round(cant) }),
  ];
}

/** The angle between the tangents, and their lengths if they meet. */
function wholeCurveLines({ elements, vertex }: Bend, locale: Locale): string[] {
  const { turn, tangents } = localFrame(elements, 'W');
  const degrees = toDegrees(Math.abs(turn));
  const angle = translate(turn > 0 ? TEXTS.left : TEXTS.right, locale, {
    grads: formatNumber(degrees / 0.9, locale, 4),
    degrees: formatNumber(degrees, locale, 4),
  });
  if (!vertex || !tangents) return [angle];
  const { entry, exit } = tangents;
  const isSymmetric = entry.toFixed(3) === exit.toFixed(3);
  return [angle, translate(isSymmetric ? TEXTS.tangent : TEXTS.tangents, locale, { entry, exit })];
}

/** The blocks of text that describe a curve: its angle and tangents, then its elements in the order of the track. */
export function curveData({ name, alignment }: Track, bend: Bend, locale: Locale): Label[] {
  const title = [bend.vertex?.name, shortName(name).trim()].filter(Boolean).join(' – ');
  return Array.from({ length: Math.ceil(bend.elements.length / MOST_ELEMENTS) }, (_, i) => {
    const elements = bend.elements.slice(i * MOST_ELEMENTS, (i + 1) * MOST_ELEMENTS);
    const last = elements[elements.length - 1];
    const { point, heading } = alignment.poseAt((elements[0].distance + last.distance + last.length) / 2);
    const lines = [
      title,
      ...(i === 0 ? wholeCurveLines(bend, locale) : [TEXTS.continued[locale]]),
      ...elements.flatMap((element) => elementLines(element, locale)),
    ];
    return { point, heading, label: lines.filter(Boolean).join('\n'), side: totalTurn(elements) < 0 ? -1 : 1 };
  });
}
