/** The module after the prefix, bundled into one script by the plugin in rollup.config.mjs. */
declare module 'inline-worker:*' {
  const source: string;
  export default source;
}
