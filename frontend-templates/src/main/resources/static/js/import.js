// Sends a recording with a progress bar, and then follows the server's work on it.

const POLL_MILLISECONDS = 500;

// A header is ASCII, and encodeURIComponent leaves these few that the header's syntax does not allow.
function headerText(name) {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

function upload(form) {
  const { file: chooser, day, rate, _csrf: token } = form.elements;
  const [file] = chooser.files;
  const words = form.dataset;
  const cause = form.querySelector("[role=alert]");
  const step = form.querySelector("[role=status]");
  const bar = form.querySelector("progress");
  const button = form.querySelector("button");
  // Not disabled, which would take the keyboard's focus away.
  const show = (doing, fault) => {
    step.textContent = doing;
    cause.textContent = fault;
    bar.hidden = !doing;
    button.ariaDisabled = String(Boolean(doing));
  };

  if (button.ariaDisabled === "true") {
    return;
  }
  if (file.size > Number(words.maxBytes)) {
    show("", words.tooLarge);
    return;
  }
  // Unlike fetch, it tells of an upload's progress.
  const request = new XMLHttpRequest();
  request.open("POST", `${form.getAttribute("action")}?${new URLSearchParams({ day: day.value, rate: rate.value })}`);
  request.responseType = "document";
  request.setRequestHeader("X-CSRF-TOKEN", token.value);
  request.setRequestHeader("Content-Type", "application/octet-stream");
  request.setRequestHeader("Content-Disposition", `attachment; filename*=UTF-8''${headerText(file.name)}`);
  request.upload.addEventListener("progress", ({ loaded, total }) => {
    bar.value = (100 * loaded) / (total || 1);
  });
  request.upload.addEventListener("load", () => {
    step.textContent = words.storing;
  });
  request.addEventListener("loadend", () => {
    if (request.status === 202) {
      show("", "");
      location.assign(request.getResponseHeader("Location"));
    } else {
      // A refusal comes as a page with its cause.
      show("", request.response?.querySelector("#refused [role=alert], main > [role=alert]")?.textContent || words.brokeOff);
    }
  });
  bar.value = 0;
  show(words.uploading, "");
  request.send(file);
}

async function follow(panel) {
  const { address, waiting, reading } = panel.dataset;
  const step = panel.querySelector("[role=status]");
  try {
    const response = await fetch(`${address}/progress`, { redirect: "manual" });
    if (response.status < 500) {
      const { state, percent } = response.ok ? await response.json() : {};
      const doing = { WAITING: waiting, READING: reading }[state];
      if (!doing) {
        // That page leads to the session, the cause of the failure, or the sign-in.
        location.replace(address);
        return;
      }
      panel.querySelector("progress").value = percent;
      if (step.textContent !== doing) {
        step.textContent = doing;
      }
    }
  } catch {
    // The server may be restarting, and then goes on with the import.
  }
  setTimeout(() => follow(panel), POLL_MILLISECONDS);
}

document.querySelector("#import-form")?.addEventListener("submit", (event) => {
  event.preventDefault();
  upload(event.target);
});

const progress = document.querySelector("#import-progress");
if (progress) {
  follow(progress);
}
