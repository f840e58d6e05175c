// The AssemblyScript twin of src/lexer/core/types.ts.

export type Int = i32;
export type Float = f64;
