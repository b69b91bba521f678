import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ToolContext } from '../tool.js';

/** The sections that the operator has unfolded. They outlive every panel, for as long as the editor is on its map. */
const unfolded = new WeakMap<ToolContext, Set<string>>();

/** A section of a panel that starts folded. Its `body` is only worked out while it is open. */
export function fold(context: ToolContext, id: string, title: unknown, body: () => unknown): TemplateResult {
  const open = unfolded.get(context) ?? new Set<string>();
  unfolded.set(context, open);
  const toggle = (event: Event): void => {
    event.preventDefault();
    if (!open.delete(id)) open.add(id);
    context.update();
  };
  return html`<details class="fold" .open=${live(open.has(id))}>
    <summary @click=${toggle}>${title}</summary>
    ${open.has(id) ? body() : nothing}
  </details>`;
}
