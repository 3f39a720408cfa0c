import { ORIGIN } from "./versions.js";

/** Makes the requests of Auth.js's client, and keeps cookies. */
export class Browser {
  /** What each answer said, for comparing. */
  transcript = [];
  headers = { "user-agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0" };

  constructor(app, jar = new Map()) {
    Object.assign(this, { app, jar });
  }

  get cookie() {
    return [...this.jar].map(([name, value]) => `${name}=${value}`).join("; ");
  }

  copy(app = this.app) {
    return new Browser(app, new Map(this.jar));
  }

  async send(route, init = {}) {
    const url = new URL(route, `${ORIGIN}/api/auth/`);
    const response = await this.app.handle(new Request(url, { ...init, headers: { ...this.headers, cookie: this.cookie, ...init.headers } }));
    const cookies = response.headers.getSetCookie().map((line) => line.split(";")[0].split(/=(.*)/, 2));
    for (const [name, value] of cookies) {
      if (value) this.jar.set(name, value);
      else this.jar.delete(name);
    }

    const text = await response.text();
    const answer = { status: response.status, location: response.headers.get("location"), body: text && JSON.parse(text) };
    this.transcript.push({ path: url.pathname, ...answer, cookies: cookies.map(([name, value]) => `${name} ${value ? "set" : "cleared"}`) });
    return answer;
  }

  /** Returns the URL that the client would go to. */
  async post(route, fields = {}) {
    const { csrfToken } = (await this.send("csrf")).body;
    const body = new URLSearchParams({ ...fields, csrfToken, callbackUrl: `${ORIGIN}/home`, json: "true" });
    return new URL((await this.send(route, { method: "POST", body, headers: { "x-auth-return-redirect": "1" } })).body.url);
  }

  async update(data) {
    const { csrfToken } = (await this.send("csrf")).body;
    return this.send("session", { method: "POST", body: JSON.stringify({ csrfToken, data }), headers: { "content-type": "application/json" } });
  }

  /** Null when signed out, which v4 writes as {}. */
  async session() {
    const { body } = await this.send("session");
    return body && Object.keys(body).length > 0 ? body : null;
  }

  async serverSession() {
    const session = await this.app.read(this.cookie);
    this.transcript.push({ session });
    return session;
  }
}
