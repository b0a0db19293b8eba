/** GitHub's REST API. The token goes to the API's own origin and nowhere else. */

const TIMEOUT_MS = 30_000;
const MAX_REDIRECTS = 3;

/** An answer other than success. */
export class Refusal extends Error {
  constructor(readonly status: number, readonly answer: string) {
    super(`GitHub answered ${status}`);
  }
}

export class GitHub {
  readonly #api: string;
  readonly #token: string;

  constructor(api: string, token: string) {
    // `fetch` would quote a bad header in its error.
    if (!/^[!-~]+$/.test(token)) throw new Error("the input token is empty or malformed");
    this.#api = api.replace(/\/$/, "");
    this.#token = token;
  }

  async send<T>(method: string, path: string, body: unknown): Promise<T> {
    return await (await this.#request(method, new URL(this.#api + path), body)).json();
  }

  /** The items of a list, page by page. */
  async *list<T>(path: string): AsyncGenerator<T> {
    const seen = new Set<string>();
    let url: URL | undefined = new URL(`${this.#api}${path}?per_page=100`);
    while (url) {
      if (seen.has(url.href)) throw new Error("GitHub's pages lead in a circle");
      seen.add(url.href);
      const response = await this.#request("GET", url);
      yield* await response.json() as T[];
      const next = /<([^<>]+)>;\s*rel="next"/.exec(response.headers.get("link") ?? "")?.[1];
      url = next ? new URL(next, url) : undefined;
    }
  }

  async #request(method: string, url: URL, body?: unknown): Promise<Response> {
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (url.origin !== new URL(this.#api).origin) throw new Error("GitHub pointed to another origin");
      const response = await fetch(url, {
        method,
        body: JSON.stringify(body),
        redirect: "manual",
        signal: AbortSignal.timeout(TIMEOUT_MS),
        headers: {
          "accept": "application/vnd.github+json",
          "authorization": `Bearer ${this.#token}`,
          "content-type": "application/json",
          "user-agent": "plumbline",
          "x-github-api-version": "2022-11-28",
        },
      });
      if (response.ok) return response;
      const [answer, location] = [await response.text(), response.headers.get("location")];
      if (!location || response.status >= 400) throw new Refusal(response.status, answer);
      url = new URL(location, url);
    }
    throw new Error("GitHub redirected too often");
  }
}
