/** A 64-bit hash of a text in hexadecimal: two multiplicative lanes, mixed. It is stored in baselines, so it is fixed. */
export function hashText(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x5bd1e995);
    b ^= b >>> 15;
  }
  const hex = (lane: number) =>
    (Math.imul(lane ^ (lane >>> 16), 0x85ebca6b) >>> 0).toString(16).padStart(8, "0");
  return hex(a ^ (b << 7)) + hex(b);
}
