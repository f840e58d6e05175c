/** The released commits, oldest first. A program written against any of them must still work. */
export const RELEASED_COMMITS = ['581e63b', '9cb931e'];

/** Released examples that show a limit which has been lifted since, with how each fails now. */
export const LIFTED_LIMITS = {
  // `$[-1]` was refused as unsupported, and now selects the last element.
  '581e63b': [/^packages\/json-handler\/src\/errors\/errors\.ts:96: .*Missing expected rejection/],
};
