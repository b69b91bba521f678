import { css } from 'lit';

export const STYLES = css`
  .breach {
    color: var(--danger);
    font-weight: 600;
  }
  .readings td {
    padding-block: 1px;
  }
  .readings td:first-child,
  .readings + p {
    font-size: 12px;
    white-space: normal;
  }
  .propose {
    align-items: center;
    gap: 4px;
  }
  .propose button {
    flex: auto;
    padding: 0 4px;
    font-size: 12px;
  }
  .ride .row {
    grid-template-columns: minmax(0, 1fr) 70px 32px;
  }
  .wide-row,
  .pager {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 8px;
    margin-top: 4px;
  }
  .wide-row select {
    flex: 0 1 200px;
  }
  .source {
    overflow-wrap: anywhere;
    font-size: 12px;
  }
  .speeds td:first-child {
    width: 45%;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .findings {
    margin: 4px 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .findings li {
    border-top: 1px solid var(--line);
  }
  .findings li:has([aria-expanded='true']) {
    padding-bottom: 1px;
    background: var(--tint);
  }
  .findings button {
    max-width: 100%;
    height: auto;
    padding: 3px 6px;
    text-align: left;
  }
  .findings li > button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 8px;
    width: 100%;
    border: 0;
    background: none;
  }
  .findings small {
    grid-column: span 2;
    font-size: 12px;
  }
  .findings li > :not(button) {
    margin: 2px 6px 6px;
  }
`;
