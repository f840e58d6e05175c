// The memory that the lexer shares with the rest of the parser, and what the numbers in it mean.

/** Regions of bytes, by address. */
export const enum Bytes {
  /** The piece of input being read. A zero follows it, so that no loop needs a bounds check. */
  Window = 64,
  /** How many new bytes a window takes. A few from the last window may come before them. */
  WindowSize = 0x10000,
  /** Two places where pieces of the window are joined into the text of one JSON array. */
  ValueBatch = 0x11000,
  MatchBatch = 0x41000,
  /** A bit for each byte of the window, used by the SIMD lexer alone. */
  TextStops = 0x300000,
  DigitStops = 0x302140,
  BlankStops = 0x304280,
  /** A batch or the short text again, on its way to a string. */
  Utf16 = 0x310000,
  ShortText = 0x370000,
  /** Where tokens are written out as text again. */
  Copy = 0x3c0000,
  /** Past this address, the copy still has room for a window's bytes. */
  FullCopy = 0x3d7000,
  Total = 0x400000,
}

/** Regions of 32-bit words, by index. Each has room for the most that one window can need. */
export const enum Words {
  /** From 1 to 1e22, as doubles. */
  PowersOfTen = 0x1c440,
  /** A hash table of the strings in a batch. */
  Seen = 0x1c800,
  SeenMask = 0x7ff,
  /** One word for each open container: its token, shifted left by two, and its `Container`. */
  Stack = 0x1d000,
  /** Stands for the token of a container that was opened in an earlier window. */
  EarlierToken = 0x3dffe,
  Tape = 0x3e000,
  /** How far a token's decoded value lies behind the token. */
  ToValue = 0x41000,
  /** The tokens of the matches in a window. */
  Listed = 0xe2000,
  /** The steps and the names by which fields are found, and the tokens of those, a row for each record. */
  Plan = 0xfa800,
  Rows = 0xfc000,
  EndOfRows = 0x100000,
}

/** The words of a step in the plan: a value that is a field, or lies on the way to one. */
export const enum Step {
  /** The size of its name with the quotes, or the complement of its index. */
  Key,
  Name,
  /** Its place in a row, or -1 if it has children. */
  Slot,
  /** A bit that none of its siblings has. */
  Bit,
  /** The next sibling in the same bucket, or 0. */
  Next,
  /** A hash table of its children by `key & BucketMask`. */
  Children,
  BucketMask = 31,
  Size = 37,
}

/** Words that hold the lexer's settings and state, by index. Those up to `Length` outlive a window. */
export const enum Register {
  Expect = 0x1c400,
  Mode,
  /** The head of the string or number being read. */
  Head,
  NumberState,
  /** How long that token was when the last window ended. */
  Length,
  TokenStart,
  Cursor,
  End,
  IsLastWindow,
  TapeEnd,
  StackTop,
  StackLimit,
  /** The kinds of the wide numbers in the window, a bit for each. */
  WideKinds,
  Fault,
  Documents,
  IsJsonc,
  MaxStringLength,
  MaxNumberLength,
  /** The lower of that and `Limit.NarrowLength`. */
  MaxPlainNumberLength,
  BatchEnd,
  BatchCount,
  ShortTextEnd,
  /** In code units. */
  ShortTextLength,
  AllowsNonFinite,
  /** This outlives a window too. */
  HasEndedDocument,
  RowCount,
  /** Where the copy ends, and the kind of its last token. */
  CopyEnd,
  CopiedKind,
  /** The token that begins the latest document in the window, or the first token. */
  LatestDocument,
}

/**
 * A token is two words. The head holds its kind, its flags and, above `StartShift`, the address of
 * its first byte. The second is the address after its last byte, except that a token which opens a
 * container has the token after the matching close there, or 0 if that is not in this window.
 * Commas and colons leave no token.
 */
export const enum Token {
  Name,
  String,
  Integer,
  Decimal,
  True,
  False,
  Null,
  BeginArray,
  BeginObject,
  EndArray,
  EndObject,
  BeginDocument,
  EndDocument,
  KindMask = 15,
  Escaped = 16,
  /** On a wide decimal: it is `NaN`, `Infinity` or `-Infinity`. */
  NonFinite = 16, // eslint-disable-line @typescript-eslint/no-duplicate-enum-values -- no number has escapes
  /** A number that `JSON.parse` may spoil: an integer that may not be safe, or one near overflow. */
  Wide = 32,
  /** It began in an earlier window. */
  Continued = 64,
  /** Its value is an index into the batch. */
  Batched = 128,
  StartShift = 8,
  Size = 2,
}

/** Sets of token kinds, a bit for each. Testing one takes no branch, which real data would mispredict. */
export const enum Kinds {
  Opening = 0b1_1000_0000,
  /** Where one of the first kinds is followed by one of the second, a colon or a comma stands. */
  BeforeSeparator = 0b110_0111_1111,
  AfterSeparator = 0b1_1111_1111,
}

export const enum Container {
  Document,
  Array,
  Object,
  Mask,
}

/** The states of the grammar, in the order in which a member passes through them. */
export const enum Expect {
  FirstName,
  NextName,
  Colon,
  Value,
  FirstElement,
  NextElement,
  Separator,
  Document,
  /** The document is over, and the input or the line may hold no other. */
  Nothing,
}

/** What the cursor is in. */
export const enum Mode {
  Structure,
  String,
  Number,
  LineComment,
  BlockComment,
}

/** What was read last of a number. It may end in the states from `Zero` on. */
export const enum After {
  Refused,
  Nothing,
  Minus,
  Dot,
  E,
  ExponentSign,
  Zero,
  IntegerDigit,
  FractionDigit,
  OneExponentDigit,
  TwoExponentDigits,
  MoreExponentDigits,
}

export const enum Documents {
  One,
  Many,
  Lines,
}

/** Why the lexer stopped at the cursor. */
export const enum Fault {
  None,
  Unexpected,
  BadWord,
  BadNonFinite,
  BadNumber,
  BadEscape,
  ControlCharacter,
  BadComment,
  TooDeep,
  StringTooLong,
  NumberTooLong,
}

export const enum Limit {
  /** No integer with so few digits is unsafe, and no such mantissa is rounded. */
  ExactDigits = 15,
  /** No power of ten up to this one is rounded. */
  ExactPower = 22,
  /** A number no longer than this, with an exponent of at most two digits, is below 1e299. */
  NarrowLength = 199,
  /** V8 copies a slice, or a joined string, of up to this length. */
  ShortString = 12,
  /** Lengths stop growing here, so a limit this high is never passed. */
  Unlimited = 0x3fffffff,
}
