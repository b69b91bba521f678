export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Prints a figure, and whether it meets its target if it has one. */
export function report(work, figure, target, isMet) {
  console.log(`  ${work.padEnd(46)}${figure}${target ? `   (${isMet ? 'meets' : 'MISSES'} ${target})` : ''}`);
}
