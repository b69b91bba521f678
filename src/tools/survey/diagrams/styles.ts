import { css } from 'lit';

export const STYLES = css`
  .diagrams {
    --measured: var(--rail-survey, #0a5fd6);
    --design: var(--rail-arc, #e02424);
    --speed: var(--rail-straight, #0c7531);
    font-size: 12px;
  }
  .diagrams .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    min-height: 34px;
    padding: 3px 0;
  }
  .diagrams .bar > select {
    flex: 0 1 auto;
    width: 150px;
    text-overflow: ellipsis;
  }
  .diagrams .bar > label,
  .diagrams .end {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .diagrams .end {
    margin-left: auto;
  }
  .diagrams input.number {
    width: 44px;
  }
  .diagrams .wide input.number {
    width: 92px;
  }
  .diagrams .segments {
    margin: 0;
  }
  .diagrams .segments label {
    padding: 4px 6px;
  }

  .plots {
    position: relative;
    overflow: hidden;
    cursor: crosshair;
    user-select: none;
    touch-action: pan-y;
  }
  .plots.gripping {
    cursor: ew-resize;
  }
  .plots .caption {
    position: relative;
    z-index: 1;
    background: var(--surface);
    display: flex;
    gap: 12px;
    height: 16px;
    white-space: nowrap;
  }
  .plots .end {
    gap: 10px;
  }
  .plots .note {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .plots .key::before {
    content: '';
    display: inline-block;
    width: 14px;
    margin-right: 4px;
    border-top: 2px solid var(--measured);
    vertical-align: middle;
  }
  .plots .design::before {
    border-color: var(--design);
  }
  .plots .speed::before {
    border-top: 2px dashed var(--speed);
  }
  .plots .cursor,
  .plots .marked {
    position: absolute;
    top: 18px;
    bottom: 18px;
    border-left: 1px solid var(--text);
    pointer-events: none;
  }
  .plots .marked {
    border: solid var(--accent);
    border-width: 0 2px;
    background: color-mix(in srgb, var(--accent) 13%, transparent);
  }

  .plots canvas {
    display: block;
  }
`;
