import { chainageAt, FROM_ZERO } from '../../../geometry/chainage/chainage.js';
import { equationPoints, hectometres, mainPoints, type Bend } from '../../../geometry/chainage/marks.js';
import { formatChainage } from '../../../geometry/chainage/notation.js';
import type { Locale, Phrase } from '../../../geometry/language/phrase.js';
import type { Track } from '../../track.js';
import { curveData } from './curve-data.js';
import type { Label } from './label-layout.js';
import type { TrackLayerKind } from './layers.js';
import { onGround } from './scale.js';
import { shortName } from './text.js';

/** Texts are placed in this order, so where room is short the later kinds give way. */
export const LABEL_KINDS = [
  'name',
  'curve-data',
  'end',
  'equation',
  'vertex',
  'main-point',
  'hectometre',
] as const satisfies TrackLayerKind[];

export type LabelKind = (typeof LABEL_KINDS)[number];

const ENDS: readonly Phrase[] = [
  { en: 'Start', pl: 'Początek' },
  { en: 'End', pl: 'Koniec' },
];

/** In metres. The first step is used whose marks stand `LEAST_POST_SPACING` millimetres apart on paper. */
const POST_STEPS = [100, 500, 1000];
const LEAST_POST_SPACING = 10;

function endLabels({ alignment, chainage = FROM_ZERO }: Track, locale: Locale): Label[] {
  return [0, alignment.length].map((distance, i) => {
    const { point, heading } = alignment.poseAt(distance);
    const value = chainageAt(chainage, distance, i === 0 ? 'ahead' : 'back');
    return { point, heading, label: `${ENDS[i][locale]} km ${formatChainage(value, locale)}`, side: 1 };
  });
}

/** All the texts of one track, by kind. */
export function trackLabels(
  track: Track,
  bends: readonly Bend[],
  locale: Locale,
  scale: number,
): Record<LabelKind, Label[]> {
  const { name, alignment, chainage } = track;
  const step = POST_STEPS.find((metres) => metres >= onGround(LEAST_POST_SPACING, scale));
  return {
    'curve-data': bends.flatMap((bend) => curveData(track, bend, locale)),
    end: endLabels(track, locale),
    name: name.trim() ? [{ ...alignment.poseAt(0), label: shortName(name), side: 1 }] : [],
    equation: equationPoints(alignment, chainage, locale),
    vertex: bends.flatMap(({ vertex }) => vertex ?? []),
    'main-point': mainPoints(alignment, chainage, locale),
    hectometre: hectometres(alignment, chainage, locale, undefined, step),
  };
}
