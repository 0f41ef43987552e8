// Keeps the bedside page in step with the agent. All state lives in the agent, so a reload loses nothing.

import {afterTrial, speakBeforeSending, speakOnRequest} from './asking.js';
import {wait} from './clocks.js';
import {showCountdown} from './countdown.js';
import {offerRun} from './hearing.js';
import {pressByKey, speakKeyedQuestion} from './keying.js';
import {showSignal} from './signal.js';
import {playOnRequest} from './sounds.js';
import {offerBlock, speakResult} from './spelling.js';
import {stage, stageData} from './stage.js';
import {recordOnRequest, sendChosenFile, syllableOnRequest} from './syllables.js';
import {canSpeak, hush, watchVoices} from './voice.js';

const RETRY_MILLIS = 1000;
const SIGNED_OUT = 401;

let requestsUnderWay = 0;
let swaps = 0;
let screenBefore = stageData('screen');

function showWhoSpeaks() {
  document.body.classList.toggle('has-voice', canSpeak(stageData('spoken-lang')));
}

function showTimeLeft(seconds) {
  const clock = document.getElementById('time-left');
  const whole = Math.ceil(seconds);
  if (clock) {
    clock.textContent = `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
  }
}

function refreshStage() {
  const page = window.location.pathname + window.location.search;
  return htmx.ajax('GET', page, {target: '#stage', select: '#stage', swap: 'outerHTML'});
}

async function beat() {
  const swapsBefore = swaps;
  const response = await fetch('/live');
  if (response.status === SIGNED_OUT) {
    window.location.assign('/partner');
  }
  const live = await response.json();
  showSignal(live);
  showTimeLeft(live.secondsLeft);
  if (live.revision === stageData('revision')) {
    showCountdown(live.trialSeconds);
  } else if (requestsUnderWay === 0 && swaps === swapsBefore) {
    await refreshStage();
  }
}

async function follow() {
  const lost = document.getElementById('lost');
  for (;;) {
    try {
      await beat();
      lost.hidden = true;
    } catch (unreachable) {
      lost.hidden = false;
      await wait(RETRY_MILLIS);
    }
  }
}

function stageChanged(event) {
  const trialEnded = screenBefore === 'trial' && stageData('screen') !== 'trial';
  swaps++;
  screenBefore = stageData('screen');
  hush();
  showWhoSpeaks();
  if (!stage().contains(document.activeElement)) {
    const heading = stage().querySelector('h1');
    if (heading) {
      heading.tabIndex = -1;
      heading.focus({preventScroll: true});
    }
  }
  const madeByPartner = event.detail.requestConfig && event.detail.requestConfig.boosted;
  const wasAsking = event.detail.requestConfig && event.detail.requestConfig.path.endsWith('/ask');
  if ((trialEnded && !madeByPartner) || (wasAsking && screenBefore !== 'trial' && !stage().querySelector('#problem'))) {
    afterTrial();
  }
  speakKeyedQuestion();
  offerRun(Boolean(madeByPartner) && event.detail.requestConfig.path === '/hearing/run');
  const spelt = Boolean(madeByPartner) && event.detail.requestConfig.verb === 'post' && !stage().querySelector('#problem') &&
      event.detail.requestConfig.path.startsWith('/speller/');
  offerBlock(spelt);
  if (spelt) {
    speakResult();
  }
}

document.addEventListener('htmx:confirm', speakBeforeSending);
document.addEventListener('htmx:beforeSend', (event) => {
  requestsUnderWay++;
  event.detail.xhr.addEventListener('loadend', () => requestsUnderWay--);
});
document.addEventListener('htmx:afterSettle', stageChanged);
document.addEventListener('click', speakOnRequest);
document.addEventListener('click', playOnRequest);
document.addEventListener('click', syllableOnRequest);
document.addEventListener('click', recordOnRequest);
document.addEventListener('change', sendChosenFile);
document.addEventListener('keydown', pressByKey);
watchVoices(showWhoSpeaks);
showWhoSpeaks();
offerRun(false);
offerBlock(false);
follow();
