import { css } from 'lit';

/** Hosts theme the editor through the `--rail-*` properties; the short names are those with their defaults. */
export const LAYOUT_STYLES = css`
  :host {
    position: absolute;
    container-type: size;
    inset: var(--rail-inset, 8px 8px 36px 44px);
    --surface: var(--rail-surface, #fbfcfd);
    --text: var(--rail-text, #1b222c);
    --accent: var(--rail-accent, #0b57c2);
    --danger: var(--rail-danger, #b3201a);
    --muted: color-mix(in srgb, var(--text) 72%, var(--surface));
    --line: color-mix(in srgb, var(--text) 20%, var(--surface));
    --tint: color-mix(in srgb, var(--accent) 11%, var(--surface));
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  .frame {
    all: initial;
    position: relative;
    display: grid;
    grid-template:
      'toolbar toolbar' auto 'stage panel' minmax(0, 1fr)
      'drawer panel' auto 'status status' auto / minmax(0, 1fr) auto;
    row-gap: 6px;
    height: 100%;
    color: var(--text);
    font: var(--rail-font, 13px/1.35 system-ui, sans-serif);
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .toolbar,
  .panel,
  .drawer,
  .status,
  .notice {
    background: var(--surface);
    border-radius: 6px;
    box-shadow: 0 1px 4px rgb(0 0 0 / 35%);
    pointer-events: auto;
  }

  .toolbar {
    grid-area: toolbar;
    justify-self: start;
    padding: 3px 0;
    user-select: none;
  }
  .toolbar > div,
  .ol-bar {
    display: flex;
    flex-wrap: wrap;
  }
  .ol-bar {
    padding: 0 3px;
  }
  .ol-bar + .ol-bar {
    border-left: 1px solid var(--line);
  }
  .toolbar .ol-button button {
    position: relative;
    display: grid;
    justify-items: center;
    min-width: 50px;
    height: auto;
    padding: 4px 6px 2px;
    border: 0;
    background: none;
    font-size: 11.5px;
  }
  .toolbar .icon {
    width: 22px;
    height: 22px;
  }
  .toolbar kbd {
    position: absolute;
    top: 1px;
    right: 3px;
    font:
      9px system-ui,
      sans-serif;
  }
  .toolbar .ol-button button:hover:enabled {
    background: var(--tint);
  }
  .toolbar .ol-button button[aria-pressed='true']:enabled {
    background: var(--accent);
    color: var(--surface);
  }

  .panel {
    grid-area: panel;
    align-self: start;
    display: flex;
    flex-direction: column;
    width: var(--rail-panel-width, 350px);
    max-height: 100%;
    margin-left: 6px;
  }
  .panel h2 {
    margin: 0;
    padding: 5px 6px 5px 12px;
    font-size: 14px;
  }
  .panel .body {
    padding: 0 12px 10px;
    overflow-y: auto;
    border-radius: inherit;
    scroll-padding-bottom: 60px;
  }
  .panel .body:has(footer) {
    padding-bottom: 0;
  }
  .panel footer {
    position: sticky;
    bottom: 0;
    padding: 2px 0 4px;
    background: var(--surface);
  }

  .drawer {
    grid-area: drawer;
    max-height: 43cqh;
    padding: 0 10px;
    overflow: auto;
  }
  .drawer:has(> table) {
    max-height: min(200px, 43cqh);
  }
  .drawer th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  .drawer tbody tr {
    cursor: pointer;
    scroll-margin-top: 28px;
  }
  .drawer tbody tr:hover,
  tr[aria-current='true'] {
    background: var(--tint);
  }

  .stage {
    grid-area: stage;
    display: flex;
    flex-direction: column;
    justify-content: end;
    align-items: start;
    gap: 6px;
    overflow: clip;
    overflow-clip-margin: 6px;
  }
  /* Part of a panel, but laid over the map beside it. */
  .paper {
    position: absolute;
    grid-area: stage;
    inset: 0 0 0 auto;
    width: min(100%, 205mm);
    overflow: auto;
    border-radius: 6px;
    background: #fff;
    box-shadow: 0 1px 4px rgb(0 0 0 / 35%);
  }
  .notice {
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 560px;
    padding: 2px 6px 2px 10px;
    border-left: 4px solid var(--accent);
  }
  .notice p {
    overflow-wrap: anywhere;
  }
  .notice.warning {
    border-color: #d98a00;
  }
  .notice.error {
    border-color: var(--danger);
  }

  .status {
    grid-area: status;
    display: flex;
    align-items: center;
    gap: 16px;
    min-height: 30px;
    padding: 0 10px;
    font-size: 12px;
    white-space: pre;
  }
  .status .hint {
    flex: 1;
    min-width: 0;
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    overflow: hidden;
    white-space: normal;
    line-height: 14px;
    font-weight: 600;
  }
  .status .failing {
    color: var(--danger);
  }
  .status .track {
    display: inline-block;
    max-width: 110px;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }
  .ol-scale-line {
    width: 112px;
  }
  .ol-scale-line-inner {
    margin-left: auto;
    border: 1px solid;
    border-top: 0;
    font-size: 11px;
    text-align: center;
  }

  .drop {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: 8px;
    background: color-mix(in srgb, var(--surface) 75%, transparent);
    font-size: 20px;
  }

  /* On a small map the toolbar keeps its names for tooltips and screen readers, and the hint takes a row of its own. */
  @container (width < 1000px) {
    .toolbar .ol-button button {
      min-width: 0;
      padding: 9px 5px 3px;
    }
    .toolbar span {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      height: 1px;
      overflow: hidden;
    }
    .status {
      flex-wrap: wrap;
      justify-content: end;
      gap: 0 12px;
      padding-block: 3px;
    }
    .status .hint {
      flex-basis: 100%;
    }
  }
`;
