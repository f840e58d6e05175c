// These have the codes of zlib's own errors.

export const damaged = (problem: string): Error =>
  Object.assign(new Error(`The gzip data is damaged: ${problem}`), { code: 'Z_DATA_ERROR' });

export const cutShort = (): Error =>
  Object.assign(new Error('The gzip data is cut short'), { code: 'Z_BUF_ERROR' });
