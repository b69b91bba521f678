import { css } from 'lit';

export const STYLES = css`
  .sources,
  .address {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: end;
    gap: 6px;
  }
  .sources button:nth-child(3) {
    grid-column: span 2;
  }
  .address {
    grid-template-columns: minmax(0, 1fr) auto;
    row-gap: 0;
    margin-top: 8px;
  }
  .address input {
    width: 100%;
  }
  .address > div {
    grid-column: span 2;
  }
  .address .row:has(select) {
    grid-template-columns: auto minmax(0, 1fr) 0;
  }
  .waiting {
    overflow-wrap: anywhere;
  }
  .layers {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .layers li {
    border-top: 1px solid var(--line);
  }
  .layers .line {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 6px;
    min-height: 24px;
  }
  .layers .line > .muted {
    white-space: nowrap;
  }
  .layers .check {
    min-width: 0;
  }
  .layers .check span,
  .waiting button {
    max-width: 100%;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .layers [type='checkbox'] {
    flex: none;
  }
  .layers [type='range'] {
    width: 45%;
    margin-left: 22px;
  }
  .layers .actions {
    display: flex;
    flex: 1;
    justify-content: end;
  }
`;
