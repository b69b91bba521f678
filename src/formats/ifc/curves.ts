import { elementPose, startFrame, type Element } from '../../geometry/elements/element.js';
import { designLength } from '../../geometry/elements/path.js';
import type { Frame } from '../../geometry/plane.js';
import type { Value } from './step.js';

/** A stretch of a parent curve, laid down from a frame. */
export interface Trim {
  at: Frame;
  /** Along the parent. A negative length runs against it. */
  start: number;
  length: number;
  /** The parent's entity, and its attributes after the position. */
  parent: [string, ...Value[]];
}

export const SEGMENT_TYPES: Readonly<Record<string, string>> = {
  straight: 'LINE',
  arc: 'CIRCULARARC',
  clothoid: 'CLOTHOID',
  bloss: 'BLOSSCURVE',
  cosine: 'COSINECURVE',
  sine: 'SINECURVE',
  helmert: 'HELMERTCURVE',
  'cubic-parabola': 'CUBIC',
};

/** IFC gives the term c·sⁿ of a spiral's curvature as the length A with c = ±1/|A|ⁿ⁺¹, and leaves out one of zero. */
function term(coefficient: number, power = 0): number | null {
  return coefficient === 0 ? null : Math.sign(coefficient) / Math.abs(coefficient) ** (1 / (power + 1));
}

/** The geometry of an element: one trim, or for the two halves of a Helmert curve, two. */
export function trimsOf(element: Element): Trim[] {
  const { type, length, startCurvature: from, endCurvature: to } = element;
  const change = to - from;
  const whole = (parent: Trim['parent'], start = 0): Trim[] => [{ at: startFrame(element), start, length, parent }];
  switch (type) {
    case 'straight':
      return whole(['IFCLINE']);
    case 'arc':
      return [{ ...whole(['IFCCIRCLE', 1 / Math.abs(from)])[0], length: Math.sign(from) * length }];
    case 'clothoid':
      return whole(['IFCCLOTHOID', term(change / length, 1)], (from * length) / change);
    case 'bloss': {
      const terms = [term((-2 * change) / length ** 3, 3), term((3 * change) / length ** 2, 2), null, term(from)];
      return whole(['IFCTHIRDORDERPOLYNOMIALSPIRAL', ...terms]);
    }
    case 'cosine':
      return whole(['IFCCOSINESPIRAL', term(-change / 2), term(from + change / 2)]);
    case 'sine':
      return whole(['IFCSINESPIRAL', term(-change / (2 * Math.PI)), term(change / length, 1), term(from)]);
    case 'helmert': {
      const [spiral, half, square] = ['IFCSECONDORDERPOLYNOMIALSPIRAL', length / 2, (2 * change) / length ** 2];
      const second: Trim['parent'] = [spiral, term(-square, 2), term((4 * change) / length, 1), term(to - 2 * change)];
      return [
        { at: startFrame(element), start: 0, length: half, parent: [spiral, term(square, 2), null, term(from)] },
        { at: elementPose(element, half), start: half, length: half, parent: second },
      ];
    }
    default: {
      // The cubic parabola y = x³/(6Rl). One that leaves an arc is the branch before the origin.

      return whole(
        ['IFCPOLYNOMIALCURVE', [0, 1], [0, 0, 0, change / (6 * designLength(element))], null],
        from === 0 ? 0 : -length,
      );
    }
  }
}
