import * as v from 'valibot';
import { BOUNDS, type Band, type LimitName } from '../../geometry/rules/limits.js';
import { CONDITIONS, TABLE_IDS } from '../../geometry/rules/tables.js';

// Each message is the code of the error that the reader gives for it.

const LARGEST = 1e6;
const from = (least: number, code: string): v.GenericSchema<number> =>
  v.pipe(v.number(code), v.minValue(least, code), v.maxValue(LARGEST, code));
const amount = from(0, 'limit-not-a-number');

const band = v.strictObject(
  {
    upTo: v.optional(amount),
    value: v.optional(from(-LARGEST, 'bad-limit-bands')),
    perSpeed: v.optional(from(-LARGEST, 'bad-limit-bands')),
    least: v.optional(amount),
  },
  'bad-limit-bands',
);

function areBands(bands: Band[]): boolean {
  const isSound = ({ upTo = Infinity, value, perSpeed, least }: Band, i: number): boolean =>
    (value ?? perSpeed ?? least) !== undefined && (i === 0 || upTo > (bands[i - 1].upTo ?? Infinity));
  return bands.length > 0 && bands.every(isSound);
}

const bands = v.pipe(v.array(band), v.check(areBands, 'bad-limit-bands'));
const limit = v.optional(v.lazy((input) => (Array.isArray(input) ? bands : amount)));
const named = Object.fromEntries(Object.keys(BOUNDS).map((name) => [name, limit])) as Record<LimitName, typeof limit>;
const sharpCurveCant = v.strictObject(
  { under: amount, minus: amount, divisor: from(1e-6, 'bad-sharp-curve-cant') },
  'bad-sharp-curve-cant',
);
const text = v.string('limit-not-text');

export const LIMIT_TABLE_SCHEMA = v.object({
  name: text,
  source: v.optional(text),
  caveat: v.optional(text),
  limits: v.strictObject({ ...named, sharpCurveCant: v.optional(sharpCurveCant) }, 'unknown-limit'),
});

export const RULE_CHOICE_SCHEMA = v.pipe(
  v.object({
    table: v.picklist([...TABLE_IDS, 'own']),
    conditions: v.optional(v.array(v.picklist(CONDITIONS))),
    own: v.optional(LIMIT_TABLE_SCHEMA),
  }),
  v.check(({ table, own }) => table !== 'own' || own !== undefined),
);
