// Has a script fill a form's hidden fields before it is sent, and shows what went wrong if it cannot.
export function onSubmit(form, fill) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      await fill();
      form.submit();
    } catch (error) {
      const alert = document.getElementById("script-error") ?? addAlert();
      alert.textContent = error.name === "NotAllowedError" ? document.body.dataset.cancelled : error.message;
    }
  });
}

function addAlert() {
  const alert = Object.assign(document.createElement("p"), { id: "script-error", className: "alert" });
  alert.setAttribute("role", "alert");
  document.querySelector("h1").after(alert);
  return alert;
}
