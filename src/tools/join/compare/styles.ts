import { css } from 'lit';

export const STYLES = css`
  .comparison {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    padding: 4px 0;
  }
  .comparison header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    width: 100%;
  }
  .comparison header > :last-child {
    margin-left: auto;
  }
  .comparison header label.constant {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .comparison input.number {
    width: 54px;
  }
  .comparison .segments {
    margin: 0;
  }
  .comparison .segments label {
    padding-inline: 8px;
  }
  .comparison .problem {
    width: 100%;
  }
  .comparison table {
    flex: 0 1 400px;
    align-self: start;
  }
  .comparison th {
    position: static;
    vertical-align: top;
  }
  .comparison tr[aria-current='true'] {
    font-weight: 600;
  }
  .comparison .obstacle {
    color: var(--danger);
  }
  .comparison .swatch {
    width: 22px;
    height: 10px;
    margin-right: 5px;
  }
  .comparison .charts {
    flex: 1 1 280px;
    padding-bottom: 12px;
  }
  .comparison figure {
    margin: 2px 8px 0 40px;
  }
  .comparison figcaption {
    color: var(--muted);
    font-size: 11px;
  }
  .comparison .plot {
    display: block;
    width: 100%;
    height: 84px;
    overflow: visible;
  }
  .comparison .plot line {
    stroke: var(--line);
    stroke-width: 0.5;
  }
  .comparison .plot text {
    fill: var(--muted);
    font-size: 10px;
  }
  .comparison polyline {
    fill: none;
    stroke-width: 1.2;
    vector-effect: non-scaling-stroke;
  }
  .comparison polyline.strong {
    stroke-width: 2.5;
  }
  .comparison polyline.faint {
    opacity: 0.2;
  }
`;
