export const MODULUS = 2147483647;

/** A Lehmer generator: each call gives the seed's next whole number below `MODULUS`. */
export function randomIntegers(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % MODULUS);
}
