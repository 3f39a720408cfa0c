"""A WSGI application that answers with the request as it sees it. Usage: echo_application.py PORT"""

import json
import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server


class ThreadingServer(ThreadingMixIn, WSGIServer):
    daemon_threads = True


def application(environ, start_response):
    body = environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0))
    headers = {name[5:]: value for name, value in environ.items() if name.startswith("HTTP_")}
    start_response("200 OK", [("Content-Type", "application/json"), ("Set-Cookie", "theme=dark; Path=/")])
    seen = {"method": environ["REQUEST_METHOD"], "body": body.decode(), "headers": headers}
    return [json.dumps(seen).encode()]


make_server("127.0.0.1", int(sys.argv[1]), application, ThreadingServer).serve_forever()
