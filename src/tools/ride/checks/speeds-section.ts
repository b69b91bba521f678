import { html, nothing, type TemplateResult } from 'lit';
import { DEFAULT_SPEED, type Speeds } from '../../../geometry/ride/speed.js';
import { limitsOf } from '../../../geometry/rules/tables.js';
import { arcSettingsOf, speedsOf } from '../../edits/items.js';
import type { ToolContext } from '../../tool.js';
import { table } from '../../ui/blocks.js';
import { numberInput } from '../../ui/fields.js';
import { WORDS } from '../../ui/words.js';
import { speedField } from '../fields.js';
import { TEXTS } from './texts.js';

/** Every track's speeds, and what is assumed or left unchecked for want of them. */
export function speedsSection(context: ToolContext, isOpen: boolean): TemplateResult {
  const { project } = context;
  const rows = project.tracks.map(({ id, name }) => {
    const input = (key: keyof Speeds): TemplateResult => {
      const field = speedField(context, id, key);
      return numberInput(context, { ...field, label: `${name}: ${context.text(field.label)}` });
    };
    return [name, input('speed'), input('slowestSpeed')];
  });
  const lacks = (key: keyof Speeds): boolean =>
    project.tracks.some(({ id }) => speedsOf(project, id)[key] === undefined);
  const notes = [
    lacks('speed') && context.text(TEXTS.assumed, { speed: DEFAULT_SPEED }),
    lacks('slowestSpeed') && limitsOf(project.rules).excess !== undefined && context.text(TEXTS.noExcess),
    project.tracks.some(({ id }) => arcSettingsOf(project, id).some(({ cant }) => cant === undefined)) &&
      context.text(TEXTS.unknownCant),
  ].filter(Boolean);
  return html`<details class="speeds" ?open=${isOpen} @change=${() => context.commit()}>
      <summary>${context.text(TEXTS.speeds)}</summary>
      ${table(context, [WORDS.track, TEXTS.design, TEXTS.slowest], rows)}
    </details>
    ${notes.length > 0 ? html`<p class="source muted">${notes.join(' ')}</p>` : nothing}`;
}
