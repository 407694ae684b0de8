// WASI's error numbers.

export const Errno = {
  success: 0,
  badDescriptor: 8,
  exists: 20,
  badAddress: 21,
  invalid: 28,
  isDirectory: 31,
  tooManyOpen: 33,
  notFound: 44,
  noSpace: 51,
  notImplemented: 52,
  notDirectory: 54,
  notEmpty: 55,
  cannotSeek: 70,
} as const;

/** Makes the current WASI call return `errno`. */
export class WasiError extends Error {
  constructor(readonly errno: number) {
    super(`WASI error ${errno}`);
  }
}
