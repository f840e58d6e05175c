// In WebAssembly, assembly/types.ts stands in for this file.

export type Int = number;
export type Float = number;
