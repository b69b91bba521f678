import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ToolContext, ToolSession } from '../../tool.js';
import { problemBox } from '../../ui/blocks.js';
import { WORDS } from '../../ui/words.js';
import { FindingList } from './finding-list.js';
import { limitsSection } from './limits-section.js';
import { speedsSection } from './speeds-section.js';
import { TEXTS } from './texts.js';

/** The speeds of more tracks than this would push the findings out of sight, so they start folded. */
const MOST_UNFOLDED = 3;

export function start(context: ToolContext): ToolSession {
  const list = new FindingList(context);
  const showsSpeeds = context.tracks.length <= MOST_UNFOLDED;
  let isOverSign = false;
  return {
    hint: () => context.text(context.tracks.length > 0 ? TEXTS.hint : WORDS.noTracks),
    panel() {
      const { project, locale, tracks } = context;
      if (tracks.length === 0)
        return html`${limitsSection(context)}
          <p>${context.text(WORDS.noTracks)}</p>`;
      return html`${limitsSection(context)} ${guard([project, locale], () => speedsSection(context, showsSpeeds))}
      ${problemBox(context, (mended) => context.commit(mended))} ${list.render()}`;
    },
    sketch: () => list.sketch(),
    cursor: () => (isOverSign ? 'pointer' : ''),
    hover(pointer) {
      isOverSign = !!list.entryAt(pointer);
    },
    click(pointer) {
      const entry = list.entryAt(pointer);
      if (entry) list.open(entry);
    },
    stop: () => context.commit(),
  };
}
