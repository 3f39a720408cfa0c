import { onSubmit } from "./forms.js";

const form = document.querySelector("form[data-wallet]");
form.hidden = false;

onSubmit(form, async () => {
  if (!window.ethereum) throw new Error(form.dataset.missing);

  const [account] = await window.ethereum.request({ method: "eth_requestAccounts" });
  const chainId = Number(await window.ethereum.request({ method: "eth_chainId" }));
  const response = await fetch(form.dataset.wallet, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ address: account, chainId }),
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.detail);

  const bytes = Array.from(new TextEncoder().encode(body.message), (byte) => byte.toString(16).padStart(2, "0"));
  form.elements.message.value = body.message;
  form.elements.signature.value = await window.ethereum.request({ method: "personal_sign", params: [`0x${bytes.join("")}`, account] });
});
