/** GitHub's issue comment endpoints, as documented, for pull request 7 of o/r. */
export const TOKEN = "mock-token-for-tests";
export const BOT = { login: "github-actions[bot]", type: "Bot" };

export function mockGitHub() {
  const mock = { comments: [], requests: [], limit: 65_536, readOnly: false, intercept: undefined };
  const refuse = (status, message, errors) => Response.json({ message, errors }, { status });
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const [url, { method }] = [new URL(request.url), request];
    mock.requests.push(method);
    if (mock.intercept) return mock.intercept();
    if (request.headers.get("authorization") !== `Bearer ${TOKEN}`) return refuse(401, "Bad credentials");
    const isThread = url.pathname === "/api/v3/repos/o/r/issues/7/comments";
    if (method === "GET" && isThread) {
      const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
      const page = Number(url.searchParams.get("page") ?? 1);
      const link = (n, rel) => `<${url.origin}${url.pathname}?per_page=${size}&page=${n}>; rel="${rel}"`;
      const links = [
        page > 1 && link(page - 1, "prev"),
        page * size < mock.comments.length && link(page + 1, "next"),
      ].filter(Boolean).join(", ");
      const items = mock.comments.slice((page - 1) * size, page * size);
      return Response.json(items, { headers: links ? { link: links } : {} });
    }
    if (mock.readOnly) return refuse(403, "Resource not accessible by integration");
    const { body } = await request.json();
    if (body.length > mock.limit) {
      const message = `Body is too long (maximum is ${mock.limit} characters)`;
      return refuse(422, "Validation Failed", [{ resource: "IssueComment", field: "data", message }]);
    }
    if (method === "POST" && isThread) return Response.json(add(body, BOT), { status: 201 });
    const comment = mock.comments.find(({ id }) =>
      url.pathname === `/api/v3/repos/o/r/issues/comments/${id}`
    );
    return method === "PATCH" && comment
      ? Response.json(Object.assign(comment, { body }))
      : refuse(404, "Not Found");
  });
  function add(body, user) {
    mock.comments.push({ id: mock.comments.length + 1, body, user });
    return mock.comments.at(-1);
  }
  const url = `http://127.0.0.1:${server.addr.port}/api/v3`;
  return Object.assign(mock, { url, add, [Symbol.asyncDispose]: () => server.shutdown() });
}
