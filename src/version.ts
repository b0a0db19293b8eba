import manifest from "../deno.json" with { type: "json" };

/** Plumbline's version. */
export const VERSION: string = manifest.version;
