import type { CurvePart } from '../../curves/parts.js';
import { isTransition } from '../../elements/shape.js';
import { breachesOf, type Rule } from '../measures.js';
import { cantChoices } from './cants.js';
import { baseAlone, stretchesAt, withStraights, type Site } from './site.js';
import { withShortestTransitions } from './transitions.js';

/** The rule of each breach on all of a curve's tracks. Nothing, if it cannot be built. */
export function brokenRules(site: Site, parts: readonly CurvePart[]): Rule[] | undefined {
  return stretchesAt(site, parts)?.flatMap((stretch) =>
    breachesOf(withStraights(stretch), site.limits).map(({ rule }) => rule),
  );
}

/** How many limits the curve breaks on all its tracks: infinitely many if it cannot be built. */
export function breachCount(site: Site, parts: readonly CurvePart[]): number {
  return brokenRules(site, parts)?.length ?? Infinity;
}

/** The first of the choices that break the fewest limits. */
function bestOf(site: Site, choices: Iterable<CurvePart[]>): CurvePart[] | undefined {
  let [best, fewest]: [CurvePart[] | undefined, number] = [undefined, Infinity];
  for (const parts of choices) {
    const count = breachCount(site, parts);
    if (count < fewest) [best, fewest] = [parts, count];
    if (count === 0) break;
  }
  return best;
}

/** Choices of cant, each with its shortest transitions. A later one counts only if it shortens them. */
export function* withTransitions(site: Site, choices: readonly CurvePart[][]): Generator<CurvePart[]> {
  const lengthOf = (tried?: CurvePart[]): number =>
    tried?.filter(isTransition).reduce((sum, { length }) => sum + length!, 0) ?? Infinity;
  let shortest = Infinity;
  for (const canted of choices) {
    const alone = withShortestTransitions(baseAlone(site), canted);
    const hasParallels = site.tracks.length > 1;
    // Parallels are slow to solve and only ever ask for more, so the base has to fit first.
    const tried = hasParallels ? alone && site.lay(alone) && withShortestTransitions(site, canted) : alone;
    if (lengthOf(tried) >= shortest) continue;
    shortest = lengthOf(tried);
    yield tried!;
  }
}

export function rideChoices(site: Site, parts: readonly CurvePart[]): Iterable<CurvePart[]> {
  return withTransitions(site, cantChoices(site, parts));
}

/** The cant nearest to the regular one that passes with the geometry as it is, or else comes closest to passing. */
export function proposeCant(site: Site): CurvePart[] | undefined {
  return bestOf(site, cantChoices(site, site.parts));
}

/** Cant and transitions together, for the radii as they are. Measured transitions stay if any cant passes with them. */
export function proposeRide(site: Site): CurvePart[] | undefined {
  const cantAlone = site.parts.some((part) => isTransition(part) && site.mayNotShorten?.(part)) && proposeCant(site);
  if (cantAlone && breachCount(site, cantAlone) === 0) return cantAlone;
  return bestOf(site, rideChoices(site, site.parts));
}
