import { html, type TemplateResult } from 'lit';
import type { ToolContext } from '../tool.js';
import { button } from '../ui/blocks.js';

export const COMPARISON = {
  id: 'transitions',
  label: { en: 'Compare transitions', pl: 'Porównaj krzywe przejściowe' },
};

/** Opens the drawer on what the tool's session gives as `compared`. */
export function compareButton(context: ToolContext): TemplateResult {
  return html`<div class="buttons">${button(context, COMPARISON.label, () => context.openDrawer(COMPARISON.id))}</div>`;
}
