// Turnstile, hCaptcha and reCAPTCHA render a widget by the same call.
const places = [...document.querySelectorAll(".captcha")];
const { global, script, siteKey } = places[0].dataset;

function render(place) {
  const token = place.closest("form").elements.captcha;
  window[global].render(place, {
    sitekey: siteKey,
    size: place.clientWidth < 304 ? "compact" : "normal",
    callback: (solved) => { token.value = solved; },
    "expired-callback": () => { token.value = ""; },
  });
}

// A form that is folded away has no width yet, and may never be used.
window.captchaLoaded = () => {
  for (const place of places) {
    const folded = place.closest("details:not([open])");
    if (folded) folded.addEventListener("toggle", () => render(place), { once: true });
    else render(place);
  }
};

const source = new URL(script);
source.searchParams.set("render", "explicit");
source.searchParams.set("onload", "captchaLoaded");
source.searchParams.set("hl", document.documentElement.lang);
document.head.append(Object.assign(document.createElement("script"), { src: source }));
