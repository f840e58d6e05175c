export interface Flag {
  /** What the help calls its value. A switch has none. Every command must agree on which it is. */
  readonly value?: string;
  readonly isRepeatable?: boolean;
  readonly help: string;
}

/** Flags by name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

/** How a command is called. The command line is checked against it, and the help is made of it. */
export interface Usage {
  readonly name: string;
  /** Such as `PATH [FILE...]`. */
  readonly operands: string;
  /** What it does, as a phrase. */
  readonly summary: string;
  /** Further lines of its help. */
  readonly details?: string;
  readonly flags: Flags;
  readonly examples: readonly [string, string];
}
