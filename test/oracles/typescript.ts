import { createRequire } from "node:module";
import { peerPackage } from "../../bench/peers/install.ts";

// Not an `npm:` import: in the lock file it would become valibot's optional peer, which every user then downloads.
export const ts = createRequire(`${await peerPackage("typescript")}/`)("typescript");
