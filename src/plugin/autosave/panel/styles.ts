import { css } from 'lit';

export const STYLES = css`
  .projects {
    margin: 0 -4px;
    padding: 0;
    list-style: none;
  }
  .projects li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 2px 4px;
    border-radius: 4px;
  }
  .projects li[aria-current='true'] {
    background: var(--tint);
  }
  .projects .project {
    flex: 1;
    height: auto;
    padding: 2px;
    border: 0;
    background: none;
    text-align: left;
  }
  .projects .project > * {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .projects .muted {
    font-size: 12px;
  }
  .projects input {
    flex: 1;
  }
  .projects p {
    width: 100%;
    margin: 2px;
    overflow-wrap: anywhere;
  }
`;
