// Stands between the wrapper and the real server, to count what passes and to fail as networks do.
import { once } from "node:events";
import { createServer, request as send } from "node:http";

export async function newWire(target) {
  const wire = { requests: 0, connections: 0, fault: undefined };
  const server = createServer((request, response) => {
    wire.requests++;
    if (wire.fault === "cut") return request.socket.destroy();
    if (wire.fault === "gateway") return response.writeHead(502).end("<h1>Bad gateway</h1>");
    if (wire.fault === "silent") return;

    const onward = send(new URL(request.url, target), { method: request.method, headers: request.headers });
    request.pipe(onward).on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
  });

  await once(server.on("connection", () => wire.connections++).listen(0, "127.0.0.1"), "listening");
  return Object.assign(wire, { url: `http://127.0.0.1:${server.address().port}${new URL(target).pathname}`, close: () => server.close().closeAllConnections() });
}
