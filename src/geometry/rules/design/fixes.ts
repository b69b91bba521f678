import { isArc, type CurvePart } from '../../curves/parts.js';
import { DEFAULT_SPEED } from '../../ride/speed.js';
import { limitAt } from '../limits.js';
import { breachesOf, wholeStretch, type Measure, type Rule, type Stretch } from '../measures.js';
import { permittedSpeed } from '../permitted-speed.js';
import { cantChoices } from './cants.js';
import { curveForSpeed } from './first-curve.js';
import { rideChoices } from './proposals.js';
import { baseAlone, stretchesAt, withStraights, type Site } from './site.js';
import { withShortestTransitions } from './transitions.js';

/** A breach at a site: the rule, and the index of the track among the site's. */
interface Fault {
  rule: Rule;
  track: number;
}

/** Parts that have been tried: the fault is gone, and no other has appeared on any track. */
interface Fix {
  parts: CurvePart[];
  /** How many breaches it ends in all. */
  clears: number;
}

/** Speed restrictions are multiples of this, in km/h. */
const SPEED_STEP = 5;
/** Radii are tried in steps of 4 %, to about twenty times or a twentieth. */
const RADIUS_FACTORS = Array.from({ length: 75 }, (_, step) => 1.04 ** (step + 1));
/** Bounds the search where the base passes and a parallel never does. */
const MOST_FULL_TRIALS = 12;

type Judge = (parts: CurvePart[]) => Fix | undefined;

/** Without a fault, it takes any parts that make nothing worse. */
function judgeOf(site: Site, fault?: Fault): Judge {
  const breaches = (stretches: readonly Stretch[]): string[] =>
    stretches.flatMap(({ shapes, speeds }, i) =>
      breachesOf(wholeStretch(shapes, speeds), site.limits).map((breach) => `${i} ${breach.rule}`),
    );
  const before = breaches(stretchesAt(site, site.parts) ?? []);
  const count = (list: string[], key: string): number => list.filter((other) => other === key).length;
  return (parts) => {
    const stretches = stretchesAt(site, parts);
    if (!stretches) return undefined;
    const isFault = ({ rule }: Measure): boolean => rule === fault!.rule;
    if (fault && breachesOf(withStraights(stretches[fault.track]), site.limits).some(isFault)) return undefined;
    const after = breaches(stretches);
    const change = (key: string): number => count(after, key) - count(before, key);
    if ((fault && change(`${fault.track} ${fault.rule}`) >= 0) || after.some((key) => change(key) > 0))
      return undefined;
    return { parts, clears: before.length - after.length };
  };
}

/** The first of the choices that clear the most. */
function bestFix(judge: Judge, choices: Iterable<CurvePart[] | undefined>): Fix | undefined {
  const fixes = [...choices].flatMap((parts) => (parts && judge(parts)) ?? []);
  return fixes.sort((a, b) => b.clears - a.clears)[0];
}

/** The nearest tidy radius that works, with the cant and transitions that it needs. Only a straight wants a smaller. */
function radiusFix(site: Site, fault: Fault, judge: Judge): Fix | undefined {
  const [pick, other, power] = fault.rule === 'straightLength' ? [Math.min, Math.max, -1] : [Math.max, Math.min, 1];
  const start = other(...site.parts.filter(isArc).map(({ radius }) => radius));
  const steps = RADIUS_FACTORS.map((factor) => Number((start * factor ** power).toPrecision(2)));
  const least = limitAt(site.limits.radius, site.tracks[0].speeds.speed ?? DEFAULT_SPEED) ?? 0;
  const radii = new Set([...steps, ...(power > 0 && least > start ? [least] : [])].sort((a, b) => power * (a - b)));
  const withRide = (on: Site, by: Judge, parts: CurvePart[]): Fix | undefined =>
    bestFix(by, [parts, ...rideChoices(on, parts)]);
  const alone = baseAlone(site);
  const failsOnBase = stretchesAt(alone, site.parts)?.some((stretch) =>
    breachesOf(withStraights(stretch), site.limits).some(({ rule }) => rule === fault.rule),
  );
  const judgeAlone = judgeOf(alone, failsOnBase ? { ...fault, track: 0 } : undefined);
  let trials = 0;
  for (const radius of radii) {
    const parts = site.parts.map((part) => (isArc(part) ? { ...part, radius: pick(part.radius, radius) } : part));
    if (!withRide(alone, judgeAlone, parts)) continue;
    const fix = withRide(site, judge, parts);
    if (fix || ++trials === MOST_FULL_TRIALS) return fix;
  }
  return undefined;
}

function withSpeedRestriction(site: Site): CurvePart[] | undefined {
  const stretches = stretchesAt(site, site.parts);
  const speed = stretches && SPEED_STEP * Math.floor(permittedSpeed(stretches, site.limits).speed / SPEED_STEP);
  return speed ? site.parts.map((part) => (isArc(part) ? { ...part, speed } : part)) : undefined;
}

function roundedCorner(site: Site): Fix[] {
  const parts = site.room && site.parts.length === 0 ? curveForSpeed(site) : undefined;
  return parts && stretchesAt(site, parts) ? [{ parts, clears: 1 }] : [];
}

/** The ways to end a fault, from the mildest: cant, transitions, both, a radius; and last a speed restriction. */
export function fixesFor(site: Site, fault: Fault): Fix[] {
  if (fault.rule === 'kink') return roundedCorner(site);
  if (!site.parts.some(isArc)) return [];
  const judge = judgeOf(site, fault);
  const fixes = [bestFix(judge, cantChoices(site, site.parts))];
  if (site.room) {
    fixes.push(bestFix(judge, [withShortestTransitions(site, site.parts)]));
    const both = bestFix(judge, rideChoices(site, site.parts));
    if (fixes.every((fix) => both && both.clears > (fix?.clears ?? 0))) fixes.push(both);
    if (!fixes.some(Boolean)) fixes.push(radiusFix(site, fault, judge));
  }
  fixes.push(bestFix(judge, [withSpeedRestriction(site)]));
  return fixes.filter((fix) => fix !== undefined);
}
