import type { Project } from '../../../formats/project/project.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import { speedOn } from '../../../geometry/ride/speed.js';
import { speedsOf } from '../../edits/items.js';
import { JOIN_TYPES, solveJoin, type Draft, type JoinType } from '../draft.js';
import type { Candidate, Subject } from './subject.js';
import { TEXTS } from './texts.js';

function candidateOf(draft: Draft, type: JoinType): Candidate {
  const join = solveJoin(draft, type);
  if (!(join instanceof AlignmentError)) return { type, shape: join.transition.shape };
  const brief = join.code === 'join-arc-used-up' ? TEXTS.usesUpArc : TEXTS.cannotJoin;
  return { type, obstacle: { brief, full: { en: join.messageIn('en'), pl: join.messageIn('pl') } } };
}

/** Every type between the same two circles, each with the length that they fix. */
export function joinSubject(project: Project, draft: Draft, take: (type: JoinType) => void): Subject {
  const { pair, tracks, m } = draft;
  const speeds = speedsOf(project, tracks[0].id);
  const [from, to] = pair.map(({ elements, index, curvature }) => Math.sign(curvature) * (elements[index].cant ?? 0));
  return {
    inputs: [pair, m],
    candidates: () => JOIN_TYPES.map((type) => candidateOf(draft, type)),
    current: draft.type,
    speed: Math.min(...pair.map(({ elements, index }) => speedOn(elements, index, speeds))),
    cants: [from, to],
    take: ({ type }) => take(type as JoinType),
  };
}
