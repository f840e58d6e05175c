export interface SyncClosable {
  close(): unknown;
}

/** Closes each, also when one throws, and then throws the first error. */
export function closeAll(closables: Iterable<SyncClosable>): void {
  const errors: unknown[] = [];
  for (const closable of closables) {
    try {
      closable.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function closeAndThrow(closable: SyncClosable, error: unknown): never {
  throwAfter(() => closable.close(), error);
}

/** Cleans up after a failure and throws that failure, which came before any that cleaning up causes. */
export function throwAfter(cleanUp: () => unknown, error: unknown): never {
  try {
    cleanUp();
  } catch {
    // The first error wins.
  }
  throw error;
}
