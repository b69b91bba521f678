import { css } from 'lit';

export const STYLES = css`
  .recover .scrolled {
    max-height: 150px;
    overflow-y: auto;
  }
  .recover th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  .recover td button {
    max-width: 135px;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
    white-space: nowrap;
  }
  .recover .codes {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    margin: 6px 0;
    padding: 0;
    border: 0;
  }
  .recover legend {
    padding: 0;
  }
  .places {
    margin: 0;
    padding: 0;
    list-style: none;
    font-size: 12px;
  }
  .places button {
    display: block;
    width: 100%;
    height: auto;
    padding: 2px 6px;
    border: 0;
    border-left: 3px solid var(--rail-warning, #ff8a1f);
    border-radius: 0;
    margin: 2px 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .places.failures button {
    border-color: var(--danger);
  }
  .places span {
    display: block;
  }
`;
