/** The released commits, oldest first. A program written against any of them must still work. */
export const RELEASED_COMMITS = ['581e63b'];
