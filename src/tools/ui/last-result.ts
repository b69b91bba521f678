/** Works a value out again only when one of its inputs is another: panels are drawn at each move of the pointer. */
export function lastResult<T>(): (inputs: readonly unknown[], work: () => T) => T {
  let last: { inputs: readonly unknown[]; result: T } | undefined;
  return (inputs, work) => {
    const isSame =
      last?.inputs.length === inputs.length && last.inputs.every((input, i) => Object.is(input, inputs[i]));
    if (!last || !isSame) last = { inputs, result: work() };
    return last.result;
  };
}
