/** What the process may do. Asking first keeps Deno from prompting in the middle of a scan. */

/** Whether a permission has been granted. */
export function may(descriptor: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(descriptor).state === "granted";
}

/** An environment variable, if it is set and may be read. */
export function environment(variable: string): string | undefined {
  return may({ name: "env", variable }) ? Deno.env.get(variable) || undefined : undefined;
}
