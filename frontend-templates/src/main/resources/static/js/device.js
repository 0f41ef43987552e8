// Keeps the set-up page's quality live, and loads the page again when the device turns out to send other channels.

import {setText, showAdvice} from './advice.js';

const BEAT_MILLIS = 500;
const state = document.getElementById('device-state');

// A form that is on its way changes the device too, and a reload would cancel it.
let leaving = false;
document.addEventListener('submit', () => {
  leaving = true;
});

function show(quality) {
  const channels = new Map(quality.channels.map((channel) => [channel.name, channel]));
  if (state) {
    showAdvice(state, quality.device);
  }
  for (const row of document.querySelectorAll('[data-channel]')) {
    const channel = channels.get(row.getAttribute('data-channel'));
    showAdvice(row, channel && channel.advice);
    row.querySelectorAll('.light').forEach((cell) => setText(cell, channel ? channel.light : ''));
  }
}

async function follow() {
  for (;;) {
    try {
      const quality = await (await fetch('/device/quality')).json();
      const formIsOpen = document.querySelector('details[open]') !== null;
      if (quality.revision !== document.getElementById('device').getAttribute('data-revision') && !formIsOpen && !leaving) {
        window.location.reload();
        return;
      }
      show(quality);
    } catch (unreachable) {
      show({channels: []});
    }
    await new Promise((resolve) => window.setTimeout(resolve, BEAT_MILLIS));
  }
}

follow();
