import { html, type TemplateResult } from 'lit';
import type { Project } from '../../formats/project/project.js';
import { isArc, type CurvePart } from '../../geometry/curves/parts.js';
import { formatShortNumber } from '../../geometry/language/phrase.js';
import { DEFAULT_SPEED, type Speeds } from '../../geometry/ride/speed.js';
import { speedsOf, trackOf, withTrack } from '../edits/items.js';
import type { ToolContext } from '../tool.js';
import { numberField, type NumberField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';
import { TEXTS } from './texts.js';

/** An empty field shows the speed that the track takes from its base, or the one that is assumed. */
export function speedField(context: ToolContext, track: string, key: keyof Speeds): NumberField {
  const design = trackOf(context.project, track)!;
  const set = (value?: number): boolean => context.preview(withTrack(context.project, { ...design, [key]: value }));
  const inherited = design.kind === 'parallel' ? speedsOf(context.project, design.base)[key] : undefined;
  const assumed = inherited ?? (key === 'speed' ? DEFAULT_SPEED : undefined);
  const placeholder = assumed ? formatShortNumber(assumed, context.locale) : '';
  return { label: TEXTS[key], value: design[key], unit: 'km/h', placeholder, onInput: set, onClear: set };
}

export function speedFields(context: ToolContext, track: string): TemplateResult {
  return html`${numberField(context, speedField(context, track, 'speed'))}
  ${numberField(context, speedField(context, track, 'slowestSpeed'))}`;
}

/** A curve's own speed, and the cant of each of its arcs. */
export function cantFields(
  context: ToolContext,
  track: string,
  parts: readonly CurvePart[],
  apply: (parts: readonly CurvePart[]) => Project,
): TemplateResult {
  const arcs = parts.filter(isArc);
  const indexes = parts.flatMap((part, i) => (isArc(part) ? [i] : []));
  const setSpeed = (speed?: number): boolean =>
    context.preview(apply(parts.map((part) => (isArc(part) ? { ...part, speed } : part))));
  const isOneSpeed = new Set(arcs.map(({ speed }) => speed)).size === 1;
  const usual = formatShortNumber(speedsOf(context.project, track).speed || DEFAULT_SPEED, context.locale);
  const cants = arcs.map((arc, i) => {
    const set = (cant?: number): boolean => context.preview(apply(parts.with(indexes[i], { ...arc, cant })));
    const label = arcs.length > 1 ? context.text(TEXTS.cantOf, { number: i + 1 }) : WORDS.cant;
    return numberField(context, {
      label,
      value: arc.cant,
      unit: 'mm',
      placeholder: context.text(TEXTS.unknown),
      onInput: set,
      onClear: set,
    });
  });
  return html`${numberField(context, {
    label: TEXTS.curveSpeed,
    value: isOneSpeed ? arcs[0].speed : undefined,
    unit: 'km/h',
    placeholder: isOneSpeed ? usual : context.text(TEXTS.various),
    onInput: setSpeed,
    onClear: setSpeed,
  })}${cants}`;
}
