/** A temporary clone, free to be checked out and edited. */
export interface Clone {
  root: string;
  /** A temporary folder around it, for caches. */
  folder: string;
  git(...args: string[]): Promise<string>;
}
