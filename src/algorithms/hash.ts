/** A 64-bit hash of a text as two integers. Fingerprints, which users store, are made of it, so it is fixed. */
export function hashLanes(text: string): [number, number] {
  let a = 0x811c9dc5 | 0;
  let b = 0x9e3779b9 | 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x5bd1e995);
    b ^= b >>> 15;
  }
  a = Math.imul(a ^ (a >>> 16), 0x85ebca6b);
  return [a ^ (a >>> 13), b];
}

/** That hash in hexadecimal. */
export function hashText(text: string): string {
  return hashLanes(text).map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}
