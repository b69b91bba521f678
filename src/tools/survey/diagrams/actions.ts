import { html, nothing, type TemplateResult } from 'lit';
import { chainageAt, distancesAt } from '../../../geometry/chainage/chainage.js';
import type { Point } from '../../../geometry/plane.js';
import { offerLeg } from '../../curve/legs/offered-legs.js';
import { button, CROSS_ICON, iconButton } from '../../ui/blocks.js';
import { numberInput } from '../../ui/fields.js';
import { lastResult } from '../../ui/last-result.js';
import { excludedMask, poorMask, runsOf } from '../exclusions.js';
import type { Range } from './plots/columns.js';
import type { Diagrams } from './model.js';
import { firstFrom, type Profile } from './profile.js';
import { describeTangent, samplesIn, tangentIn, trimmed, type Tangent } from './tangent.js';
import { TEXTS } from './texts.js';

/** A stretch of the axis, as a line on the map. */
export function lineOf(profile: Profile, [from, to]: Range, steps = 100): Point[] {
  return Array.from({ length: steps + 1 }, (_, i) => profile.pointAt(from + ((to - from) * i) / steps));
}

/** The row under the diagrams: what can be done with the marked range, or with the whole survey. */
export class Actions {
  readonly #counts = lastResult<{ excluded: number; poor: number }>();

  constructor(private readonly diagrams: Diagrams) {}

  #exclude(change: (mask: Uint8Array) => unknown): void {
    const mask = excludedMask(this.diagrams.profile.survey!);
    change(mask);
    const runs = runsOf(mask);
    this.diagrams.editSurvey({ excluded: runs.length > 0 ? runs : undefined });
  }

  #forSurvey(): TemplateResult {
    const { context, profile } = this.diagrams;
    const { survey } = profile;
    const { excluded, poor } = this.#counts([survey], () => {
      const [mask, fixes] = survey ? [excludedMask(survey), poorMask(survey)] : [new Uint8Array(), new Uint8Array()];
      return {
        excluded: mask.reduce((sum, each) => sum + each, 0),
        poor: fixes.reduce((sum, each, i) => sum + Number(each > mask[i]), 0),
      };
    });
    const excludePoor = (): void => this.#exclude((mask) => poorMask(survey!).forEach((each, i) => (mask[i] |= each)));
    const restore = (): void => this.#exclude((mask) => mask.fill(0));
    return html`<span class="muted">${context.text(TEXTS.howTo)}</span>
      <span class="end">
        ${poor > 0 ? button(context, context.text(TEXTS.excludePoor, { count: poor }), excludePoor) : nothing}
        ${excluded > 0 ? button(context, context.text(TEXTS.restoreAll, { count: excluded }), restore) : nothing}
      </span>`;
  }

  /** The ends keep their fields while one is typed past the other. */
  #endField(ends: Range, which: number): TemplateResult {
    const { context, profile, navigation } = this.diagrams;
    const label = which === 0 ? TEXTS.from : TEXTS.to;
    const onInput = (value: number): void => {
      if (Number.isNaN(value)) return;
      const x =
        distancesAt(profile.chainage, profile.length, value).at(0) ??
        (value < profile.chainage.start ? 0 : profile.length);
      navigation.ends = which === 0 ? [x, ends[1]] : [ends[0], x];
      context.update();
    };
    const value = chainageAt(profile.chainage, ends[which]);
    return html`<label class="wide"
      >${context.text(label)}${numberInput(context, { label, value, unit: 'km', onInput })}</label
    >`;
  }

  #forRange(range: Range): TemplateResult {
    const { diagrams } = this;
    const { context, profile, navigation } = diagrams;
    const { mask } = diagrams.excluded;
    const within = mask.subarray(firstFrom(profile.x, range[0]), firstFrom(profile.x, range[1] + 1e-9));
    const show = (): void => {
      const margin = (range[1] - range[0]) / 10;
      navigation.show([range[0] - margin, range[1] + margin]);
      context.show(lineOf(profile, range));
    };
    const setTo = (value: number) => (): void => {
      this.#exclude((all) => samplesIn(profile, range).forEach((i) => (all[profile.index[i]] = value)));
      navigation.ends = undefined;
    };
    const fit = (): unknown => (diagrams.firstTangent = tangentIn(profile, range, mask));
    const [first, last] = [within.indexOf(0), within.lastIndexOf(0)];
    const withPoints = html`${button(context, TEXTS.exclude, setTo(1), { disabled: first < 0 })}
      ${button(context, TEXTS.restore, setTo(0), { disabled: !within.includes(1) })}
      ${button(context, TEXTS.tangent, fit, { disabled: first === last })}
      <span class="muted">${context.text(TEXTS.count, { count: within.length })}</span>`;
    return html`${button(context, TEXTS.show, show)} ${profile.survey ? withPoints : nothing}`;
  }

  #forTangent(tangent: Tangent): TemplateResult {
    const { context, profile, navigation, excluded } = this.diagrams;
    const trim = (): void => {
      const range = trimmed(profile, tangent.range, excluded.mask);
      if (range) navigation.ends = range;
      else context.notify(context.text(TEXTS.noStraight), 'warning');
    };
    const use = (): void => {
      navigation.ends = undefined;
      offerLeg(context, tangent);
    };
    return html`${button(context, TEXTS.trim, trim)} ${button(context, TEXTS.useLeg, use, { primary: true })}
      <span class="muted">${describeTangent(context, tangent)}</span>`;
  }

  render(): TemplateResult {
    const { context, navigation, tangent } = this.diagrams;
    const { marked, ends } = navigation;
    if (!marked || !ends) return html`<div class="bar">${this.#forSurvey()}</div>`;
    return html`<div class="bar">
      ${this.#endField(ends, 0)}${this.#endField(ends, 1)}
      ${tangent ? this.#forTangent(tangent) : this.#forRange(marked)}
      <span class="end"
        >${iconButton(context.text(TEXTS.unmark), CROSS_ICON, () => (navigation.ends = undefined))}</span
      >
    </div>`;
  }
}
