import { isArc, type CurvePart } from '../../../geometry/curves/parts.js';
import type { Parameter } from '../../../geometry/surveys/best-fit/unknowns.js';
import type { ToolContext } from '../../tool.js';
import { WORDS } from '../../ui/words.js';
import { TEXTS } from '../texts.js';

interface ParameterName {
  /** As the curve's own fields have it. */
  name: string;
  /** Puts the parameters of different curves in one order of travel. */
  order: number;
}

export function nameOf(context: ToolContext, parts: readonly CurvePart[], parameter: Parameter): ParameterName {
  const [index] = parameter.parts;
  const part = parts[index];
  const [before, all] = [parts.slice(0, index), parts].map((some) => some.filter(isArc).length);
  const number = before + 1;
  if (parameter.key === 'radius') {
    return { name: context.text(all > 1 ? TEXTS.radiusOf : WORDS.radius, { number }), order: number };
  }
  if (isArc(part)) {
    return { name: context.text(TEXTS.lengthOf, { name: context.text(TEXTS.arc, { number }) }), order: number + 0.1 };
  }
  if (before === 0) return { name: context.text(parameter.parts.length > 1 ? TEXTS.both : TEXTS.entry), order: 0 };
  if (before === all) return { name: context.text(TEXTS.exit), order: Number.MAX_SAFE_INTEGER };
  const joint = `${before}–${number}`;
  if (part.type === 'straight') return { name: `${context.text(TEXTS.straight)} ${joint}`, order: before + 0.5 };
  const suffix = !isArc(parts[index - 1]) ? 'b' : !isArc(parts[index + 1]) ? 'a' : '';
  return { name: context.text(TEXTS.middle, { number: joint + suffix }), order: before + (suffix === 'b' ? 0.6 : 0.4) };
}
