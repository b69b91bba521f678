import { isArc, type ArcPart, type CurvePart, type TransitionPart } from '../../geometry/curves/parts.js';

/** What lies before, between or after arcs. Without a straight there is seldom a second transition. */
export interface Joint {
  first?: TransitionPart;
  straight?: number;
  second?: TransitionPart;
}

/** A curve as its panel shows it, with a place for each transition even where there is none. */
export interface CurveForm {
  arcs: ArcPart[];
  /** One more than there are arcs. */
  joints: Joint[];
}

export function formOf(parts: readonly CurvePart[]): CurveForm {
  const form: CurveForm = { arcs: [], joints: [{}] };
  for (const part of parts) {
    const joint = form.joints[form.arcs.length];
    if (isArc(part)) form.joints[form.arcs.push(part)] = {};
    else if (part.type === 'straight') joint.straight = part.length;
    else joint[joint.first || joint.straight !== undefined ? 'second' : 'first'] = part;
  }
  return form;
}

export function partsOf({ arcs, joints }: CurveForm): CurvePart[] {
  return joints.flatMap(({ first, straight, second }, i) => {
    const parts = [
      first,
      straight === undefined ? undefined : ({ type: 'straight', length: straight } as const),
      second,
      arcs.at(i),
    ];
    return parts.filter((part) => part !== undefined);
  });
}

/** The form without one arc and the joint that led to it. The last arc is opened if the open one goes. */
export function withoutArc({ arcs, joints }: CurveForm, index: number): CurveForm {
  const kept = arcs.toSpliced(index, 1);
  const isOpen = kept.some((arc) => arc.length === undefined);
  return {
    arcs: isOpen ? kept : kept.with(-1, { ...kept[kept.length - 1], length: undefined }),
    joints: joints.toSpliced(Math.max(index, 1), 1),
  };
}
