export default {
  entry: ['src/main.ts'],
  format: 'esm',
  clean: true,
  // Bundled from the packages' source, so that a first demo need not wait for their builds.
  noExternal: [/^@x\//],
};
