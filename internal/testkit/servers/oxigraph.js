// An empty Oxigraph triple store in memory, on 127.0.0.1 only, at the paths that Virtuoso has.
//   npm:   oxigraph
//   Usage: node oxigraph.js PORT FOLDER_OF_THE_PACKAGE
const http = require("node:http");
const { text } = require("node:stream/consumers");

const [port, packageFolder] = process.argv.slice(2);
const oxigraph = require(packageFolder);
const store = new oxigraph.Store();

/**
 * @param {http.IncomingMessage} request
 * @returns {Promise<string>} the body of the answer
 */
async function answer(request) {
  const body = await text(request);
  const url = new URL(request.url, "http://127.0.0.1");
  if (url.pathname === "/sparql") {
    return store.query(new URLSearchParams(body).get("query"), { results_format: request.headers.accept });
  }
  if (url.pathname === "/sparql-auth") {
    store.update(body);
    return "";
  }
  const graph = oxigraph.namedNode(url.searchParams.get("graph"));
  store.update(`DROP SILENT GRAPH ${graph}`);
  store.load(body, { format: "text/turtle", to_graph_name: graph });
  return "";
}

const server = http.createServer(async (request, response) => {
  try {
    response.end(await answer(request));
  } catch (error) {
    response.writeHead(400).end(String(error));
  }
});
server.listen(Number(port), "127.0.0.1");
