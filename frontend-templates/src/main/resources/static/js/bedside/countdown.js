// The three periods of a trial, with a cue as each begins.

import {hurried, stageData} from './stage.js';
import {speak, tone} from './voice.js';

const PERIODS = [
  {length: 'data-rest-before', cue: 'data-first-cue', hertz: 0},
  {length: 'data-answer', cue: 'data-answer-cue', hertz: 880},
  {length: 'data-rest-after', cue: 'data-rest-cue', hertz: 440},
];

// A page opened in the middle of a period must not give that period's cue late.
const LATEST_CUE_SECONDS = 2;

export function showCountdown(trialSeconds) {
  const trial = document.getElementById('trial');
  if (!trial) {
    return;
  }
  const items = trial.querySelectorAll('.periods li');
  let start = 0;
  PERIODS.forEach((period, index) => {
    const length = Number(trial.getAttribute(period.length));
    const into = trialSeconds - start;
    items[index].querySelector('progress').value = Math.min(1, Math.max(0, into / length));
    if (into >= 0 && into < length) {
      document.getElementById('countdown').textContent = String(Math.ceil(length - into));
      if (trial.getAttribute('data-period') !== String(index)) {
        trial.setAttribute('data-period', index);
        document.getElementById('period').textContent = items[index].getAttribute('data-title');
        if (into < LATEST_CUE_SECONDS || hurried()) {
          giveCue(trial, period);
        }
      }
    }
    start += length;
  });
}

function giveCue(trial, period) {
  if (period.hertz) {
    tone(period.hertz);
  }
  if (!hurried() && trial.getAttribute(period.cue)) {
    speak(trial.getAttribute(period.cue), stageData('spoken-lang'));
  }
}
