// What every page gains with scripts, and works without.
for (const time of document.querySelectorAll("time[datetime]")) {
  const parts = { year: "numeric", month: "short", day: "numeric" };
  if (!("day" in time.dataset)) Object.assign(parts, { hour: "numeric", minute: "2-digit", timeZoneName: "short" });

  // The browser's own form of the page's language knows the reader's order of day and month.
  const { lang } = document.documentElement;
  time.textContent = new Date(time.dateTime).toLocaleString(navigator.languages.find((own) => own.startsWith(lang)) ?? lang, parts);
}

for (const button of document.querySelectorAll("button.reveal")) {
  const input = document.getElementById(button.getAttribute("aria-controls"));
  const toggle = () => {
    input.type = input.type === "password" ? "text" : "password";
    [button.textContent, button.dataset.other] = [button.dataset.other, button.textContent];
  };

  // A browser would send plain text to its spelling service, and remember it among its suggestions.
  input.spellcheck = false;
  input.form.addEventListener("submit", () => input.type === "text" && toggle());
  button.addEventListener("click", toggle);
  button.hidden = false;
}
