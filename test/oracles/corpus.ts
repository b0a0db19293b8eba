import { parseCorpusName } from "../../bench/corpora.ts";

/** The code base that the oracles compare on. */
export const CORPUS = parseCorpusName(Deno.env.get("PLUMBLINE_ORACLE_CORPUS") || "django");
