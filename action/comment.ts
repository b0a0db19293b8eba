/** The one comment that each path has on a pull request. */
import { hashText } from "../src/algorithms/hash.ts";
import { type GitHub, Refusal } from "./github.ts";

/** The sizes to try, in case a server's limit is lower than GitHub's 65,536 characters. */
const SIZES = [60_000, 15_000, 3000];

interface Comment {
  id: number;
  body?: string;
  user: { login: string } | null;
}

export interface Sticky {
  /** `owner/name`. */
  repository: string;
  number: number;
  path: string;
  author: string;
  render(maxBytes: number): Promise<string>;
}

/** Writes or updates the comment, and gives the login of its author. */
export async function keepComment(github: GitHub, sticky: Sticky): Promise<string | undefined> {
  const issues = `/repos/${sticky.repository}/issues`;
  const thread = `${issues}/${sticky.number}/comments`;
  const marker = `<!-- plumbline:${hashText(sticky.path)} -->\n`;
  let ours = await findComment(github.list<Comment>(thread), { author: sticky.author, marker });
  for (let attempt = 0;;) {
    const body = marker + await sticky.render(SIZES[attempt]);
    if (ours?.body?.trimEnd() === body.trimEnd()) return ours.user?.login;
    try {
      const [method, path] = ours ? ["PATCH", `${issues}/comments/${ours.id}`] : ["POST", thread];
      return (await github.send<Comment>(method, path, { body })).user?.login;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // A 404 means that it was deleted since it was listed.
      if (error.status === 404 && ours) ours = undefined;
      else if (!isTooLong(error) || ++attempt === SIZES.length) throw error;
    }
  }
}

/** Both must match: anyone can paste the marker, and other workflows comment under our login. */
async function findComment(
  comments: AsyncIterable<Comment>,
  { author, marker }: { author: string; marker: string },
): Promise<Comment | undefined> {
  for await (const comment of comments) {
    const isAuthor = comment.user?.login.toLowerCase() === author.toLowerCase();
    if (isAuthor && comment.body?.startsWith(marker.trimEnd())) return comment;
  }
}

function isTooLong({ status, answer }: Refusal): boolean {
  return status === 422 && /too long/i.test(answer);
}
