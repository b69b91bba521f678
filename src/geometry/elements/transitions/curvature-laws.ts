import type { ElementShape, TransitionType } from '../shape.js';

/** How curvature passes from one value to the other as t runs from 0 to 1. */
interface CurvatureLaw {
  share(t: number): number;
  /** The integral of `share` from 0. */
  integral(t: number): number;
}

const { PI, sin, cos } = Math;

export const CURVATURE_LAWS: Readonly<Record<Exclude<TransitionType, 'cubic-parabola' | 'ph-quintic'>, CurvatureLaw>> =
  {
    clothoid: { share: (t) => t, integral: (t) => (t * t) / 2 },
    bloss: { share: (t) => t * t * (3 - 2 * t), integral: (t) => t * t * t * (1 - t / 2) },
    cosine: { share: (t) => (1 - cos(PI * t)) / 2, integral: (t) => (t - sin(PI * t) / PI) / 2 },
    sine: { share: (t) => t - sin(2 * PI * t) / (2 * PI), integral: (t) => (t * t - (sin(PI * t) / PI) ** 2) / 2 },
    helmert: {
      share: (t) => (t <= 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2),
      integral: (t) => (t <= 0.5 ? (2 * t ** 3) / 3 : t - 0.5 + (2 * (1 - t) ** 3) / 3),
    },
    koc: { share: (t) => t * (1 + t - t * t), integral: (t) => t * t * (1 / 2 + t / 3 - (t * t) / 4) },
  };

/** Laws are written towards the sharper end, so they are mirrored where curvature falls. Only Koc's changes by it. */
export function curvatureLawOf(shape: ElementShape): CurvatureLaw {
  const law = CURVATURE_LAWS[shape.type as keyof typeof CURVATURE_LAWS];
  if (Math.abs(shape.endCurvature) >= Math.abs(shape.startCurvature)) return law;
  const whole = law.integral(1);
  return { share: (t) => 1 - law.share(1 - t), integral: (t) => t - whole + law.integral(1 - t) };
}
