const CODING = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const HEAD_BYTES = 512;

/** Python's names for encodings, where they are not the web's. */
const LABELS: [RegExp, string][] = [
  [/^(?:utf-?8.*|u8|utf)$/, "utf-8"],
  [/^(?:iso-)?latin-?(\d+)\b.*/, "latin$1"],
  [/^(?:cp932|ms932|sjis|shift-?jis.*)$/, "shift_jis"],
  [/^(?:cp936|ms936)$/, "gbk"],
  [/^(?:cp949|uhc|euckr)$/, "euc-kr"],
  [/^cp950$/, "big5"],
  [/^eucjp$/, "euc-jp"],
  [/^mac-?roman$/, "macintosh"],
];

const ascii = new TextDecoder("latin1");

/** The encoding that a `coding:` comment on the first or second line declares, as a `TextDecoder` label. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const name = CODING.exec(ascii.decode(bytes.subarray(0, HEAD_BYTES)))?.[1].toLowerCase().replaceAll(
    "_",
    "-",
  );
  if (!name) return undefined;
  const known = LABELS.find(([pattern]) => pattern.test(name));
  return known ? name.replace(...known) : name;
}
