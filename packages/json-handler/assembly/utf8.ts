// The method of Keiser and Lemire, "Validating UTF-8 in less than one instruction per byte". Each bit
// names a way in which two neighbouring bytes can be wrong. Three tables, looked up by half a byte,
// say which ways that half allows, and a bit that all three have is an error.

/** A lead byte without a continuation. */
const SHORT: i8 = 1;
/** A continuation after ASCII. */
const LONG: i8 = 2;
const OVERLONG_3: i8 = 4;
const TOO_LARGE: i8 = 8;
const SURROGATE: i8 = 16;
const OVERLONG_2: i8 = 32;
/** Overlong after F0, too large after the bytes above F4. */
const FOUR_THEN_8X: i8 = 64;
/** Two continuations, which is right just where the second is a third or fourth byte. */
const TWO: i8 = -128;

const ANY: i8 = SHORT | LONG | TWO;
const HIGH: i8 = ANY | TOO_LARGE | FOUR_THEN_8X;
const FOLLOWS: i8 = LONG | OVERLONG_2 | TWO;

// prettier-ignore
function pairErrors(first: v128, second: v128): v128 {
  const byFirstHigh = i8x16(
    LONG, LONG, LONG, LONG, LONG, LONG, LONG, LONG, TWO, TWO, TWO, TWO,
    SHORT | OVERLONG_2, SHORT, SHORT | OVERLONG_3 | SURROGATE, SHORT | TOO_LARGE | FOUR_THEN_8X,
  );
  const byFirstLow = i8x16(
    ANY | OVERLONG_2 | OVERLONG_3 | FOUR_THEN_8X, ANY | OVERLONG_2, ANY, ANY, ANY | TOO_LARGE,
    HIGH, HIGH, HIGH, HIGH, HIGH, HIGH, HIGH, HIGH, HIGH | SURROGATE, HIGH, HIGH,
  );
  const bySecondHigh = i8x16(
    SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT,
    FOLLOWS | OVERLONG_3 | FOUR_THEN_8X, FOLLOWS | OVERLONG_3 | TOO_LARGE,
    FOLLOWS | SURROGATE | TOO_LARGE, FOLLOWS | SURROGATE | TOO_LARGE,
    SHORT, SHORT, SHORT, SHORT,
  );
  return v128.and(
    v128.and(lookUp(byFirstHigh, i16x8.shr_u(first, 4)), lookUp(byFirstLow, first)),
    lookUp(bySecondHigh, i16x8.shr_u(second, 4)),
  );
}

function lookUp(table: v128, halves: v128): v128 {
  return i8x16.swizzle(table, v128.and(halves, i8x16.splat(15)));
}

/** ASCII must stand before `start`. The 16 bytes from `end` on become zeros. */
export function isUtf8(start: i32, end: i32): boolean {
  v128.store(end, i8x16.splat(0));
  let errors = i8x16.splat(0);
  for (let at = start; at <= end; at += 16) {
    const block = v128.load(at);
    const threeBack = v128.load(at - 3);
    if (i8x16.bitmask(v128.or(block, threeBack)) === 0) continue;
    // The top bit remains just after a lead byte from E0, or from F0.
    const isThird = i8x16.sub_sat_u(v128.load(at - 2), i8x16.splat(0x60));
    const isFourth = i8x16.sub_sat_u(threeBack, i8x16.splat(0x70));
    const mustBeTwo = v128.and(v128.or(isThird, isFourth), i8x16.splat(TWO));
    errors = v128.or(errors, v128.xor(pairErrors(v128.load(at - 1), block), mustBeTwo));
  }
  return !v128.any_true(errors);
}
