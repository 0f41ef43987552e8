// A question is spoken to its end before its trial starts.

import {wait} from './clocks.js';
import {hurried, stage, stageData} from './stage.js';
import {canSpeak, hush, speak} from './voice.js';

const BREATH_MILLIS = 1500;
const HURRIED_BREATH_MILLIS = 250;
// The second paper's rest between trials, whose length the patient must not foresee.
const SHORTEST_REST_MILLIS = 3000;
const LONGEST_REST_MILLIS = 8000;

function answersAreKnown() {
  return ['calibration', 'screening', 'online-test'].includes(stageData('screen'));
}

function pauseMillis() {
  if (hurried()) {
    return HURRIED_BREATH_MILLIS;
  }
  const rests = stageData('eeg') === 'true' && answersAreKnown();
  return rests ? SHORTEST_REST_MILLIS + Math.random() * (LONGEST_REST_MILLIS - SHORTEST_REST_MILLIS) : BREATH_MILLIS;
}

function textOf(form) {
  const field = form.getAttribute('data-speak-field');
  return field ? form.elements[field].value : form.getAttribute('data-speak');
}

// Handles htmx:confirm, which lets a request be held back.
export async function speakBeforeSending(event) {
  const form = event.detail.elt;
  const language = stageData('spoken-lang');
  const skipped = hurried() && answersAreKnown();
  if (!form.matches('form.ask') || !canSpeak(language) || skipped || !form.checkValidity()) {
    return;
  }
  event.preventDefault();
  const button = form.querySelector('button.next');
  button.disabled = true;
  const outcome = await speak(textOf(form), language);
  button.disabled = false;
  if (outcome === 'spoken' && form.isConnected) {
    event.detail.issueRequest(true);
  }
}

export function speakOnRequest(event) {
  const button = event.target.closest('[data-say]');
  if (button) {
    hush();
    speak(button.getAttribute('data-say'), button.getAttribute('data-say-lang') || stageData('spoken-lang'));
  }
}

// Opening a fold, such as the one for a hunch, holds the series as the switch does.
function partnerIsBusy() {
  return !document.getElementById('follow-on').checked || stage().querySelector('details[open]') !== null;
}

// Tells the patient what was heard, and goes on with a series unless the partner is needed.
export async function afterTrial() {
  const language = stageData('spoken-lang');
  const last = stage().querySelector('#last-answer');
  const next = stage().querySelector('form[data-follows="true"]');
  const news = stage().querySelector('[data-announce]');
  if (news && !hurried()) {
    await speak(news.getAttribute('data-announce'), language);
  }
  const sound = !last || ['yes', 'no', 'hidden'].includes(last.getAttribute('data-kind'));
  if (next && sound && (canSpeak(language) || hurried())) {
    await wait(pauseMillis());
    if (next.isConnected && !partnerIsBusy() && !next.querySelector('button.next').disabled) {
      next.requestSubmit();
    }
  }
}
