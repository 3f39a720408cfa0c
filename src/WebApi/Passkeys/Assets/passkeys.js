import { onSubmit } from "./forms.js";

const supported = Boolean(window.PublicKeyCredential?.parseRequestOptionsFromJSON);
let autofill;

// A ceremony lasts ten minutes, and a sign-in page may stay open for longer.
const renewAfter = 9 * 60 * 1000;

async function begin(form) {
  if (form.dataset.options) return { ceremony: form.elements.ceremony.value, options: JSON.parse(form.dataset.options) };

  const response = await fetch(form.dataset.optionsUrl, { method: "POST" });
  const body = await response.json();
  if (!response.ok) throw new Error(body.detail);
  return body;
}

async function ask(form, extra) {
  const { ceremony, options } = await begin(form);
  const credential = form.dataset.passkey === "create"
    ? await navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) })
    : await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options), ...extra });
  form.elements.ceremony.value = ceremony;
  form.elements.credential.value = JSON.stringify(credential);
}

// Offers passkeys among the suggestions for the username field. The user has asked for nothing, so a failure is silent.
async function offerInAutofill(form) {
  const offer = autofill = new AbortController();
  if (!await PublicKeyCredential.isConditionalMediationAvailable?.()) return;

  setTimeout(() => {
    if (offer.signal.aborted) return;
    offer.abort();
    offerInAutofill(form);
  }, renewAfter);
  await ask(form, { mediation: "conditional", signal: offer.signal }).then(() => form.submit(), () => {});
}

for (const form of document.querySelectorAll("form[data-passkey]")) {
  onSubmit(form, async () => {
    if (!supported) throw new Error(form.dataset.unsupported);

    // A page may have only one request open at a time.
    autofill?.abort();
    try {
      await ask(form, {});
    } catch (error) {
      if (autofill) offerInAutofill(form);
      throw error.name === "InvalidStateError" ? new Error(form.dataset.known) : error;
    }
  });

  if (supported && form.dataset.optionsUrl) {
    form.hidden = false;
    offerInAutofill(form);
  }
}
