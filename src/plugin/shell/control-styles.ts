import { css } from 'lit';

/** What panels are made of. A host's tool gets the same look from plain elements. */
export const CONTROL_STYLES = css`
  p {
    margin: 6px 0;
  }
  h2,
  h3 {
    display: flex;
    justify-content: space-between;
    align-items: center;
  }
  h3 {
    min-height: 20px;
    margin: 8px 0 2px;
    font-size: 1em;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :focus-visible,
  .segments label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  button,
  input,
  select {
    min-width: 0;
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  button,
  select,
  input:not([type='checkbox'], [type='radio'], [type='range']) {
    height: 26px;
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
  }
  button {
    flex: none;
    padding: 0 9px;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--tint);
  }
  button.primary,
  button.primary:hover:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--surface);
  }
  button.plain {
    display: inline-grid;
    place-items: center;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    background: none;
    vertical-align: middle;
  }
  button.link,
  button.link:hover:enabled {
    height: auto;
    padding: 0;
    border: 0;
    background: none;
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  input.number {
    width: 100%;
    text-align: right;
  }
  input::placeholder {
    color: var(--muted);
    font-style: italic;
  }
  input[aria-invalid='true'],
  input.number:invalid {
    border-color: var(--danger) !important;
    outline-color: var(--danger);
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin: 6px 0;
  }
  .buttons progress {
    flex: 1;
    align-self: center;
  }
  .buttons:not(:has(button)) {
    display: none;
  }

  .row,
  .transition {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 150px minmax(20px, auto);
    align-items: center;
    gap: 5px;
    margin: 4px 0;
  }
  .row > select,
  .row > input:not(.number) {
    grid-column: span 2;
  }
  .row:where(:has(> select)) {
    grid-template-columns: minmax(min-content, 1fr) minmax(150px, auto) 20px;
  }
  .row > select {
    text-overflow: ellipsis;
  }
  .row > .unit:empty {
    display: none;
  }
  .transition {
    grid-template-columns: minmax(min-content, 1fr) minmax(112px, auto) 68px 16px;
  }
  .unit,
  dt,
  th,
  .muted {
    color: var(--muted);
  }
  .field-note {
    margin: -2px 0 4px;
    color: var(--muted);
    font-size: 12px;
    text-align: right;
  }
  .check {
    display: flex;
    align-items: center;
    gap: 4px;
    margin: 4px 0;
    overflow-wrap: anywhere;
  }
  section.arc {
    margin: 6px 0;
    padding-left: 8px;
    border-left: 3px solid var(--rail-arc, #e02424);
  }
  section.arc h3 {
    margin: 0;
  }

  .segments {
    display: flex;
    margin: 4px 0 8px;
    border: 1px solid var(--line);
    border-radius: 4px;
  }
  .segments label {
    position: relative;
    flex: auto;
    padding: 4px 2px;
    border-radius: 3px;
    font-size: 12px;
    text-align: center;
  }
  .segments label:has(:checked) {
    background: var(--accent);
    color: var(--surface);
  }
  .segments input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }

  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 2px 8px;
    margin: 8px 0;
    padding-top: 6px;
    border-top: 1px solid var(--line);
    font-size: 12px;
  }
  dd {
    margin: 0;
    text-align: right;
    white-space: pre-wrap;
  }
  table {
    width: 100%;
    margin: 4px 0;
    border-collapse: collapse;
    font-size: 12px;
  }
  th,
  td {
    padding: 2px 0 2px 6px;
    text-align: right;
    white-space: nowrap;
  }
  th {
    border-bottom: 1px solid var(--line);
    font-weight: 500;
  }
  th:first-child,
  td:first-child {
    padding-left: 0;
    text-align: left;
  }

  .problem,
  .caution {
    margin: 6px 0;
    padding: 2px 8px;
    border-left: 3px solid var(--danger);
    background: color-mix(in srgb, var(--danger) 9%, var(--surface));
  }
  .caution {
    border-color: #d98a00;
    background: color-mix(in srgb, #d98a00 12%, var(--surface));
  }
  .problem button,
  .caution button {
    margin-bottom: 6px;
  }

  .items {
    max-height: 132px;
    margin: 0 -4px;
    padding: 3px 4px;
    overflow-y: auto;
    list-style: none;
  }
  .items li {
    display: flex;
    align-items: center;
    gap: 4px;
    border-radius: 4px;
  }
  .items li[aria-current='true'] {
    background: var(--tint);
    font-weight: 600;
  }
  .items .name {
    flex: 1;
    overflow: hidden;
    padding: 0 2px;
    border: 0;
    background: none;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .items .muted {
    font-size: 12px;
    white-space: nowrap;
  }
  .fold {
    border-top: 1px solid var(--line);
  }
  .fold > summary {
    padding: 5px 0;
    font-weight: 600;
    cursor: pointer;
  }
  .fold > dl {
    margin-top: 0;
    border: 0;
  }
  .part {
    margin-top: 8px;
    border-top: 1px solid var(--line);
  }
`;
