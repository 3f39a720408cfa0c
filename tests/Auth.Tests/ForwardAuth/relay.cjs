// Passes every request on unchanged, as a Next.js rewrite does. Usage: relay.cjs PORT TARGET_PORT
const { createServer, request } = require("node:http");

const [port, targetPort] = process.argv.slice(2).map(Number);

createServer((incoming, outgoing) => {
  const { method, url: path, headers } = incoming;
  const relayed = request({ host: "127.0.0.1", port: targetPort, method, path, headers }, (answer) =>
    answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  );
  incoming.pipe(relayed.on("error", () => outgoing.writeHead(502).end()));
}).listen(port, "127.0.0.1");
