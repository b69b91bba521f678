/** Tells the line, counted from 1, of a place in a text. It counts on from the last place, so ask in rising order. */
export function lineCounter(text: string): (position: number) => number {
  const lineEnd = /\r\r?\n|[\r\n]/g;
  let line = 0;
  let next = -1;
  return (position) => {
    while (next < position) {
      line++;
      next = lineEnd.exec(text)?.index ?? Infinity;
    }
    return line;
  };
}
