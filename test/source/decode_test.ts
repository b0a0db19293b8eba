import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { declaredEncoding } from "../../src/languages/python/encoding.ts";
import { decodeSource, UndecodableError } from "../../src/text/decode.ts";

const TEXT = "import café\nx = 1\n";
const decode = (bytes) => decodeSource(bytes, declaredEncoding(bytes));
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

Deno.test("decodeSource gives the same text however it was saved", () => {
  const saved = {
    "UTF-8 with a mark": Buffer.from("\ufeff" + TEXT),
    "CRLF": Buffer.from(TEXT.replaceAll("\n", "\r\n")),
    "CR": Buffer.from(TEXT.replaceAll("\n", "\r")),
    "UTF-16 LE": Buffer.from("\ufeff" + TEXT, "utf16le"),
    "UTF-16 BE": Buffer.from("\ufeff" + TEXT, "utf16le").swap16(),
    "UTF-16 without a mark": Buffer.from(TEXT, "utf16le"),
    "UTF-32": utf32("\ufeff" + TEXT),
  };
  for (const [how, bytes] of Object.entries(saved)) {
    assert.deepEqual(decode(bytes), { text: TEXT, flaw: undefined }, how);
  }
});

Deno.test("decodeSource follows a coding line on the first or second line only", () => {
  const koi8 = Buffer.from([0xcd, 0xc9, 0xd2]);
  const after = (head) => decode(Buffer.concat([Buffer.from(head), koi8]));
  assert.match(after("# -*- coding: koi8_r -*-\n").text, /мир$/);
  assert.match(after("#!/usr/bin/python\r# vim: fileencoding=koi8-r\r").text, /мир$/);
  assert.equal(after("\n\n# coding: koi8-r\n").flaw.kind, "encoding");
  assert.equal(after("x = 1\n# coding: koi8-r\n").flaw.kind, "encoding");
});

Deno.test("decodeSource knows Python's spellings, and accepts code pages that only Python has", () => {
  for (const name of ["latin-1", "Latin_1", "iso-8859-15", "cp1252", "cp437"]) {
    const { text, flaw } = decode(Buffer.from(`# coding: ${name}\n${TEXT}`, "latin1"));
    assert.deepEqual([text.endsWith(TEXT), flaw], [true, undefined], name);
  }
});

Deno.test("decodeSource names the line where undeclared text is not UTF-8", () => {
  const { text, flaw } = decode(Buffer.from("x = 1\n" + TEXT, "latin1"));
  assert.equal(text, "x = 1\n" + TEXT);
  assert.deepEqual([flaw.kind, flaw.line], ["encoding", 2]);
});

Deno.test("decodeSource refuses binary data", () => {
  assert.throws(() => decode(Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0)), UndecodableError);
});
