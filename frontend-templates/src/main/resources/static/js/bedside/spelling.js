// Presents a speller's block. Its report brings the next, so a spelling runs by itself until it ends or stalls.
import {playMeasured, wait} from './clocks.js';
import {flash} from './rsvp.js';
import {playBufferAt} from './sounds.js';
import {stage} from './stage.js';
import {syllables} from './syllables.js';
import {speak} from './voice.js';

// The last response, and its scoring, take about this much of the pause.
const SPENT_SECONDS = 0.7;
const SHORTEST_LEAD_SECONDS = 0.35;
const MOST_SPEECH_MILLIS = 20000;
const SILENCE_AFTER_SPEECH_SECONDS = 1.5;

async function sound(run, form, plan, leadSeconds) {
  const began = window.performance.now();
  const sounds = (await syllables())[plan.step];
  const announcement = run.getAttribute('data-announce');
  if (announcement) {
    await Promise.race([speak(announcement, 'ja'), wait(MOST_SPEECH_MILLIS)]);
  }
  const left = leadSeconds - (window.performance.now() - began) / 1000;
  await playMeasured(form, {
    offsets: plan.stimuli.map((name, index) => index * plan.onsetSeconds),
    leadSeconds: Math.max(left, announcement ? SILENCE_AFTER_SPEECH_SECONDS : SHORTEST_LEAD_SECONDS),
    // The agent waits for the rest of the last response.
    tailSeconds: plan.onsetSeconds,
    start: (index, audioSeconds) => playBufferAt(sounds.get(plan.stimuli[index]), audioSeconds),
    progress: (share) => run.querySelector('#block-progress').value = Math.max(0, share),
  });
}

async function present(run) {
  const form = run.querySelector('#block');
  const plan = /** @type {?} */ (JSON.parse(run.getAttribute('data-plan')));
  const leadSeconds = Math.max(SHORTEST_LEAD_SECONDS, plan.pauseSeconds - SPENT_SECONDS);
  const screen = run.querySelector('#symbol');
  try {
    await (screen ? flash(form, screen, plan.stimuli, plan.onsetSeconds, leadSeconds) : sound(run, form, plan, leadSeconds));
  } catch (failure) {
    run.querySelector('#block-stalled').hidden = run.querySelector('#waiting').hidden = false;
  }
}

// Only the page that sent the last step goes on by itself, so that no reload or second tab doubles the stimuli.
export function offerBlock(ownStep) {
  const run = stage().querySelector('#spelling');
  if (!run) {
    return;
  }
  const automatic = run.querySelector('form[data-automatic]');
  const goesOn = ownStep && (automatic !== null || run.hasAttribute('data-plan'));
  run.querySelector('#waiting').hidden = goesOn;
  if (goesOn && automatic) {
    automatic.requestSubmit();
  } else if (goesOn) {
    present(run);
  }
}

export function speakResult() {
  const finished = stage().querySelector('#speak-text[data-finished=true]');
  if (finished) {
    speak(finished.getAttribute('data-say'), finished.getAttribute('data-say-lang'));
  }
}
