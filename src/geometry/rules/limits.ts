/** A limit up to a speed: `value` plus `perSpeed` times the speed, and never under `least`. */
export interface Band {
  /** In km/h, inclusive. The last band goes on for ever. */
  upTo?: number;
  value?: number;
  perSpeed?: number;
  least?: number;
}

type Limit = number | readonly Band[];

/** What a table can limit, and whether from above or from below. */
export const BOUNDS = {
  speed: 'most',
  radius: 'least',
  cant: 'most',
  leastCant: 'least',
  acceleration: 'most',
  deficiency: 'most',
  excess: 'most',
  cantGradient: 'most',
  cantRate: 'most',
  deficiencyRate: 'most',
  jerk: 'most',
  abruptDeficiency: 'most',
  transitionLength: 'least',
  arcLength: 'least',
  straightLength: 'least',
} as const;

export type LimitName = keyof typeof BOUNDS;

export const UNITS: Readonly<Record<LimitName, string>> = {
  speed: 'km/h',
  radius: 'm',
  cant: 'mm',
  leastCant: 'mm',
  acceleration: 'm/s²',
  deficiency: 'mm',
  excess: 'mm',
  cantGradient: 'mm/m',
  cantRate: 'mm/s',
  deficiencyRate: 'mm/s',
  jerk: 'm/s³',
  abruptDeficiency: 'mm',
  transitionLength: 'm',
  arcLength: 'm',
  straightLength: 'm',
};

/** What is left out is not checked. */
export interface Limits extends Partial<Record<LimitName, Limit>> {
  /** Under a radius, cant is at most (R − `minus`)/`divisor`. */
  sharpCurveCant?: { under: number; minus: number; divisor: number };
}

/** Limits with their provenance, as a user's file holds them. */
export interface LimitTable {
  name: string;
  source?: string;
  caveat?: string;
  limits: Limits;
}

export function limitAt(limit: Limit | undefined, speed: number): number | undefined {
  if (typeof limit !== 'object') return limit;
  const band = limit.find(({ upTo = Infinity }) => speed <= upTo) ?? limit[limit.length - 1];
  return Math.max((band.value ?? 0) + (band.perSpeed ?? 0) * speed, band.least ?? 0);
}

export function mostCant({ cant, sharpCurveCant: sharp }: Limits, radius: number, speed: number): number | undefined {
  const most = limitAt(cant, speed);
  if (!sharp || radius >= sharp.under) return most;
  return Math.min(most ?? Infinity, Math.max(0, (radius - sharp.minus) / sharp.divisor));
}
