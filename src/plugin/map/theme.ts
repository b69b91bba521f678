const DEFAULTS = {
  straight: '#12923f',
  transition: '#8a2be2',
  arc: '#e02424',
  casing: '#ffffff',
  label: '#14181f',
  survey: '#0a5fd6',
  reference: '#39424e',
  highlight: '#ffdf2b',
  warning: '#ff8a1f',
};

/** The colours of what is drawn on the map. Each is the custom property `--rail-<name>`. */
export type Theme = typeof DEFAULTS;

export const LABEL_FONT = '12px system-ui, sans-serif';

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  const entries = Object.entries(DEFAULTS).map(([name, colour]) => [
    name,
    style.getPropertyValue(`--rail-${name}`).trim() || colour,
  ]);
  return Object.fromEntries(entries) as Theme;
}
