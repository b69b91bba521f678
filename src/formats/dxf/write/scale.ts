/** Plotting scales are given by their denominators: 1000 stands for 1:1000. */
export const DEFAULT_SCALE = 1000;
export const SCALE_RANGE = { least: 100, most: 100_000 };

export function isPlottingScale(scale: number): boolean {
  return Number.isFinite(scale) && scale >= SCALE_RANGE.least && scale <= SCALE_RANGE.most;
}

/** The metres on the ground that some millimetres on paper stand for. */
export function onGround(millimetres: number, scale: number): number {
  return (millimetres * scale) / 1000;
}
