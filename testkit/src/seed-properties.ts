import fc from 'fast-check';

// A fixed seed makes every run the same. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
